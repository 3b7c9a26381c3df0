import fc from "fast-check";
import { casesOf, INPUTS, KINDS, stepOf } from "./harness.js";
import { table } from "./table.js";

/** The options for every random run. `SEED` and `RUNS` in the environment try others. */
export const seeded = (runs) => ({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? runs) });

class Link {
  constructor(entry, index) {
    this.entry = entry;
    this.index = index;
  }

  step(t, lib) {
    return stepOf(this.entry, this.index, t, lib);
  }

  model(items, t) {
    return this.entry.model(items, ...(this.entry.args?.(t)[this.index] ?? []));
  }

  toString() {
    return `${this.entry.name}#${this.index}`;
  }
}

/** Any case of any of these entries. */
export const anyLink = (entries) =>
  fc.oneof(...entries.map((entry) => fc.constantFrom(...casesOf(entry).map((index) => new Link(entry, index)))));

/** A chain of those. Where `ONLY` has left no entry, `skip` stands in. */
export const anyChain = (entries, lengths) =>
  fc.array(anyLink(entries.length > 0 ? entries : table.filter(({ name }) => name === "skip")), lengths);

export const anyKind = fc.constantFrom(...KINDS.filter((kind) => kind.thorough), ...KINDS);

export const anyItems = fc.oneof(
  fc.constantFrom(...INPUTS),
  fc.array(fc.nat(9), { maxLength: 30, size: "max" }),
  fc.nat(40).map((length) => Array.from({ length }, (_, index) => index)),
);
