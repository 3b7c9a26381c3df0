import fc from "fast-check";
import { casesOf, INPUTS, KINDS, stepOf } from "./harness.js";
import { table } from "./table.js";

/** The fast-check options for every random run. `SEED` and `RUNS` in the environment override them. */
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

/** Generates a random case of one of these entries. */
export const anyLink = (entries) =>
  fc.oneof(...entries.map((entry) => fc.constantFrom(...casesOf(entry).map((index) => new Link(entry, index)))));

/** Generates a random chain of cases. Uses `skip` if `ONLY` has excluded every entry. */
export const anyChain = (entries, lengths) =>
  fc.array(anyLink(entries.length > 0 ? entries : table.filter(({ name }) => name === "skip")), lengths);

export const anyKind = fc.constantFrom(...KINDS.filter((kind) => kind.thorough), ...KINDS);

export const anyItems = fc.oneof(
  fc.constantFrom(...INPUTS),
  fc.array(fc.nat(9), { maxLength: 30, size: "max" }),
  fc.nat(40).map((length) => Array.from({ length }, (_, index) => index)),
);
