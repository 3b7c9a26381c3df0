// The laws of docs/protocol.md that can be seen from outside a stage.
export const LAZY = "law 1 (lazy)";
export const ADVANCE_IS_NEXT = "law 3 (advance is next, unseen)";
export const LIMIT_IS_ADVICE = "law 4 (a limit changes no item)";
export const HINTS_ARE_TRUE = "law 5 (hints are true)";
export const ENDS_MEET = "law 6 (ends meet)";
export const DONE_STAYS_DONE = "law 7 (done stays done)";
export const CLOSED_ONCE = "law 8 (sources are closed once)";

/** A law, and how a call broke it. */
export interface Breach {
  readonly law: string;
  readonly problem: string;
  readonly cause?: unknown;
}
