import { shorten } from "../../core/describing.js";
import { spell, type Call } from "../calls.js";

/** Some calls, and what went wrong at the last of them. */
export interface Finding {
  readonly calls: readonly Call[];
  readonly problem: string;
  /** What that call threw, if it did. */
  readonly cause?: unknown;
}

/** Describes a thrown error for the message. The report has the error itself as its `cause`. */
export function threw(cause: unknown): string {
  return `threw ${shorten(String(cause), 200)}`;
}

/** The Error that lists the calls under `heading`, one a line. */
export function report(heading: string, finding: Finding): Error {
  const calls = finding.calls.map((call) => `\n  ${spell(call)}`).join("") || "\n  opening it";
  return new Error(`${heading}:${calls} ${finding.problem}`, "cause" in finding ? { cause: finding.cause } : undefined);
}
