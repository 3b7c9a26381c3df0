import { show } from "../core/checks.js";
import { shorten } from "../core/describing.js";
import type { Call } from "./calls.js";
import { sameItem } from "./checking/sameItem.js";

/** Tracks an iterator's position in the items that plain `next()` yielded, to know what each call should return. */
export class Ledger {
  /** Whether a call has reported the end. */
  ended = false;
  private front = 0;
  private limit: number;

  /** @param anyOrder Whether any of the items may come next, as from a concurrent stage. */
  constructor(
    private readonly items: readonly unknown[],
    private readonly anyOrder = false,
  ) {
    this.limit = items.length;
  }

  /** Records a call. Returns what is wrong with its result, if anything. */
  check(call: Call, answer: unknown): string | undefined {
    if (call.kind === "limit" || call.kind === "return") return undefined;
    const left = this.limit - this.front;
    if (call.kind === "hint") {
      return isTrueHint(answer, left) ? undefined : `gave ${describe(answer)}, but the number of items left is ${left}`;
    }
    const wanted = call.n ?? 1;
    const count = Math.min(wanted, left);
    const item = this.items[call.back ? this.limit - 1 : this.front];
    if (call.back) this.limit -= count;
    else this.front += count;
    this.ended ||= count < wanted;
    if (call.kind === "advance") return answer === count ? undefined : `gave ${describe(answer)}, expected ${count}`;
    if (typeof answer !== "object" || answer === null) return `gave ${describe(answer)}, expected an iterator result`;
    const { done, value } = answer as { done?: unknown; value?: unknown };
    const allowed = this.anyOrder ? this.items : [item];
    if (done ? count === 0 : count > 0 && allowed.some((each) => sameItem(value, each))) return undefined;
    return `gave ${done ? "the end" : describe(value)}, expected ${count === 0 ? "the end" : describe(item)}`;
  }
}

function isTrueHint(hint: unknown, left: number): boolean {
  if (!Array.isArray(hint)) return false;
  const [lower, upper] = hint as [number, number];
  const isBound = Number.isSafeInteger;
  return isBound(lower) && (isBound(upper) || upper === Infinity) && lower >= 0 && lower <= left && left <= upper;
}

function describe(value: unknown, depth = 2): string {
  if (depth === 0 || typeof value !== "object" || value === null) return show(value);
  if (Array.isArray(value)) return `[${list(value.map((part) => describe(part, depth - 1)))}]`;
  const fields = Object.entries(value).map(([key, part]) => `${key}: ${describe(part, depth - 1)}`);
  return fields.length > 0 ? `{ ${list(fields)} }` : show(value);
}

function list(parts: readonly string[]): string {
  return shorten(parts.join(", "), 100);
}
