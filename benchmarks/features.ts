// Prints the table of features, each cell found by running the library: `npm run bench -- --features`.
import { CONTENDERS, type Contender } from "./features/contenders.js";
import { FEATURES, type Feature } from "./features/probes.js";
import { table } from "./report/format.js";

async function cell({ key, title, probe, names }: Feature, contender: Contender): Promise<string> {
  const outcome = await probe(contender);
  if (outcome === undefined) {
    // A "no" for want of a function must not outlive a release that adds one.
    const untried = contender.names.find((name) => names?.test(name));
    if (untried) throw new Error(`${contender.label} has ${untried}: try it for "${title}"`);
  }
  if (typeof outcome === "string") return outcome;
  const note = contender.notes?.[key];
  return !outcome ? "no" : note ? `yes, ${note}` : "yes";
}

const rows: string[][] = [];
for (const feature of FEATURES) {
  const row = [feature.title];
  for (const contender of CONTENDERS) row.push(await cell(feature, contender));
  rows.push(row);
}
console.log(table(["", ...CONTENDERS.map(({ label }) => label)], rows, Infinity));
