import { show } from "../../core/checks.js";
import { HINT, keyOf, LIMIT, NEXT, RETURN, spell, type Call } from "../calls.js";
import { ADVANCE_IS_NEXT, CLOSED_ONCE, DONE_STAYS_DONE, LIMIT_IS_ADVICE, type Breach } from "./laws.js";

/** What a source is like in one run of a stage. */
export interface Setup {
  readonly items: readonly unknown[];
  /** The methods that it has besides `return`. */
  readonly methods: readonly Call[];
  /** The index of the item at which the source throws, or "return" if it throws when it is closed. */
  readonly fault?: number | "return" | undefined;
  /** Whether the stage reads ahead. If so, it may close a source that has ended, because it has yet to see that end. */
  readonly isReadAhead?: boolean;
  /** How many extra turns of the microtask queue each call of an async source takes. */
  readonly lag?: number;
}

const ADVANCE: Call = { kind: "advance" };
const NEXT_BACK: Call = { kind: "next", back: true };
const ADVANCE_BACK: Call = { kind: "advance", back: true };

/** Each subset of the protocol, smallest first. A limit hint changes no result, so only the first and last get one. */
export function subsetsOfProtocol(isAsync: boolean): Call[][] {
  const fronts = [[NEXT], [NEXT, ADVANCE], [NEXT, HINT], [NEXT, ADVANCE, HINT]];
  const backs = isAsync ? [[]] : [[], [NEXT_BACK], [NEXT_BACK, ADVANCE_BACK]];
  const subsets = backs.flatMap((back) => fronts.map((front) => [...front, ...back]));
  return [...subsets, [NEXT, LIMIT], [...(subsets.at(-1) as Call[]), LIMIT]];
}

export function describeSetup({ items, methods, fault }: Setup): string {
  const failing =
    fault === undefined ? "" : `, which throws ${fault === "return" ? "in return()" : `at items[${fault}]`}`;
  return `a source of ${items.length} items with ${methods.map(spell).join(", ")}${failing}`;
}

/** One pass over the source. */
interface WitnessedPass {
  front: number;
  limit: number;
  /** What ended the pass. It is set only once the reader can know of the end. */
  over?: "its end" | "its error" | "closing it";
}

/** The source that a stage under test reads. It records the calls made on it. */
export class Witness {
  readonly source: object;
  /** The error that it throws at `setup.fault`. */
  readonly error = new Error("the source failed");
  hasThrown = false;
  /** How many pulls and advances it has had, and how many items they took. */
  steps = 0;
  taken = 0;
  /** How many of its promises are pending. */
  pending = 0;
  /** The first call on it that broke a law. */
  breach: Breach | undefined;
  private readonly passes: WitnessedPass[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly isAsync: boolean,
  ) {
    this.source = { [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => this.open() };
  }

  isOpen(): boolean {
    return this.passes.some((pass) => !pass.over);
  }

  private open(): object {
    const pass: WitnessedPass = { front: 0, limit: this.setup.items.length };
    this.passes.push(pass);
    const iterator: Record<PropertyKey, unknown> = {};
    for (const call of [...this.setup.methods, RETURN])
      iterator[keyOf(call)] = (n: number) => this.answer(pass, call, n);
    return iterator;
  }

  private answer(pass: WitnessedPass, call: Call, n: number): unknown {
    const isExcused = call === RETURN && this.setup.isReadAhead && pass.over !== "closing it";
    if (pass.over && !isExcused) {
      const law = call === RETURN ? CLOSED_ONCE : DONE_STAYS_DONE;
      this.breach ??= { law, problem: `called the source's ${spell(call)} after ${pass.over}` };
      pass.limit = pass.front;
    }
    if (call === HINT) return [pass.limit - pass.front, pass.limit - pass.front];
    if (call === RETURN) {
      pass.over = "closing it";
      return this.deliver(() => (this.setup.fault === "return" ? this.fail() : { value: undefined, done: true }));
    }
    if (call.kind === "next") return this.step(pass, call, 1);
    const isCount = Number.isSafeInteger(n) && n > 0;
    if (call === LIMIT) return isCount ? undefined : this.refuse(LIMIT_IS_ADVICE, call, n, "a positive integer");
    if (isCount || n === Infinity) return this.step(pass, call, n);
    return this.refuse(ADVANCE_IS_NEXT, call, n, "a positive integer or Infinity");
  }

  private refuse(law: string, call: Call, n: unknown, expected: string): 0 {
    this.breach ??= { law, problem: `gave ${show(n)} to the source's ${spell(call)}, which takes ${expected}` };
    return 0;
  }

  private step(pass: WitnessedPass, { kind, back }: Call, n: number): unknown {
    const { items, fault } = this.setup;
    const count = Math.min(n, pass.limit - pass.front);
    const start = back ? pass.limit - count : pass.front;
    // It throws only once, so that a stage that retries still ends.
    const fails = typeof fault === "number" && !this.hasThrown && fault >= start && fault < start + count;
    this.steps++;
    this.taken += count;
    this.hasThrown ||= fails;
    if (fails) pass.limit = pass.front;
    else if (back) pass.limit -= count;
    else pass.front += count;
    return this.deliver(() => {
      if (fails || count < n) pass.over ??= fails ? "its error" : "its end";
      if (fails) this.fail();
      return kind === "advance" ? count : { value: count ? items[start] : undefined, done: !count };
    });
  }

  private deliver(give: () => unknown): unknown {
    return this.isAsync ? this.deliverLater(give) : give();
  }

  private async deliverLater(give: () => unknown): Promise<unknown> {
    this.pending++;
    for (let turn = 0; turn <= (this.setup.lag ?? 0); turn++) await Promise.resolve();
    this.pending--;
    return give();
  }

  private fail(): never {
    this.hasThrown = true;
    throw this.error;
  }
}
