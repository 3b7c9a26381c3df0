import type { Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Statements that open a source. If that throws, they close any already open iterables in the variables `later`. */
export function openBefore(program: Program, { open }: Emitter, later: readonly string[]): string {
  if (!open || later.length === 0) return open;
  return `try { ${open} } catch (error) { ${program.call("abortUnreached", `[${later.join(", ")}]`, "error")}; }`;
}

/** Applies `openBefore` to each source of a stage. The sources after the first read the variables `others`. */
export function openSides(program: Program, sides: readonly Emitter[], others: readonly string[]): string {
  return sides.map((side, at) => openBefore(program, side, others.slice(at))).join("\n");
}
