import { ADVANCE_BACK_BY, ADVANCE_BY, LIMIT_HINT, NEXT_BACK, SIZE_HINT } from "../protocol.js";

/** One call of an iterator's method. */
export interface Call {
  readonly kind: "next" | "advance" | "hint" | "limit" | "return";
  readonly back?: boolean;
  /** The argument of an advance or a limit. */
  readonly n?: number;
}

export const NEXT: Call = { kind: "next" };
export const HINT: Call = { kind: "hint" };
export const LIMIT: Call = { kind: "limit" };
export const RETURN: Call = { kind: "return" };

type Methods = Partial<Record<PropertyKey, (n?: number) => unknown>>;

function methodOf({ kind, back }: Call): readonly [key: PropertyKey, spelling: string] {
  if (kind === "return") return ["return", "return"];
  if (kind === "limit") return [LIMIT_HINT, "[LIMIT_HINT]"];
  if (kind === "hint") return [SIZE_HINT, "[SIZE_HINT]"];
  if (kind === "next") return back ? [NEXT_BACK, "[NEXT_BACK]"] : ["next", "next"];
  return back ? [ADVANCE_BACK_BY, "[ADVANCE_BACK_BY]"] : [ADVANCE_BY, "[Symbol.advanceBy]"];
}

export function keyOf(call: Call): PropertyKey {
  return methodOf(call)[0];
}

export function supports(iterator: object, call: Call): boolean {
  return (iterator as Methods)[keyOf(call)] !== undefined;
}

export function perform(iterator: object, call: Call): unknown {
  const key = keyOf(call);
  const methods = iterator as Methods;
  return call.n === undefined ? methods[key]?.() : methods[key]?.(call.n);
}

/** Whether the call takes items. */
export function isStep({ kind }: Call): boolean {
  return kind === "next" || kind === "advance";
}

export function spell(call: Call): string {
  return `${methodOf(call)[1]}(${call.n ?? ""})`;
}

/** The calls that take items, from each end that `iterator` has, with an advance for each of `distances`. */
export function stepsOf(iterator: object, distances: readonly number[]): Call[] {
  return [false, true]
    .flatMap((back): Call[] => [{ kind: "next", back }, ...distances.map((n): Call => ({ kind: "advance", back, n }))])
    .filter((call) => supports(iterator, call));
}

/** Every sequence of `length` of these calls, cut short after an advance that overshoots `size` items. */
export function sequencesOf(calls: readonly Call[], length: number, size = Infinity): Call[][] {
  if (length === 0) return [[]];
  const rests = sequencesOf(calls, length - 1, size);
  return calls.flatMap((call) => ((call.n ?? 0) > size ? [[call]] : rests.map((rest) => [call, ...rest])));
}
