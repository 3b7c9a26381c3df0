// Prints the table of features for `npm run bench -- --features`. Each cell comes from running the library.
import { CONTENDERS, type Contender } from "./features/contenders.js";
import { FEATURES, type Feature } from "./features/probes.js";
import { table } from "./report/format.js";

async function cell({ key, title, probe, names }: Feature, contender: Contender): Promise<string> {
  const outcome = await probe(contender);
  if (outcome === undefined) {
    // The library had no function to try. Throw if it now seems to have one, so that the "no" cannot go stale.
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
