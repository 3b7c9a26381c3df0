// Generates the lists of fused operations from the records, for docs/bundling.md and the doc comment of `compile`.
import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { consumers, stages } from "../../lib/compile/operations/records.ts";
import { fusedNames, kindOf } from "../../lib/plugin/generating/records.ts";
import { wrap } from "../build/docComment.mjs";
import { fromRoot } from "../files.ts";

/** Maps the path of each file with a list to the text that it should have. */
export async function withFusedLists(): Promise<Map<string, string>> {
  return new Map([
    await replaceIn("lib/compile/compile.ts", /^ \* A loop holds .*\n( \* .*\n)*/m, compileParagraph()),
    await replaceIn("docs/bundling.md", /^\| Kind +\| Operations .*\n(\|.*\n)*/m, pluginTable()),
  ]);
}

function compileParagraph(): string {
  const text = `A loop holds ${series(stages.keys(), "and")}. It ends in ${series(consumers.keys(), "or")}.`;
  return wrap(text)
    .map((line) => ` * ${line}\n`)
    .join("");
}

function pluginTable(): string {
  const rows = Object.entries({ source: "Sources", stage: "Stages", consumer: "Consumers" }).map(
    ([kind, title]) => `| ${title} | ${quoted(fusedNames().filter((name) => kindOf(name) === kind)).join(", ")} |\n`,
  );
  return `| Kind | Operations |\n| --- | --- |\n${rows.join("")}`;
}

function quoted(names: Iterable<string>): string[] {
  return [...names].sort().map((name) => `\`${name}\``);
}

function series(names: Iterable<string>, conjunction: string): string {
  const words = quoted(names);
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

async function replaceIn(path: string, place: RegExp, list: string): Promise<[path: string, text: string]> {
  const filepath = fromRoot(path);
  const text = readFileSync(filepath, "utf8");
  if (!place.test(text)) throw new Error(`${path} has no place for its list of fused names: nothing matches ${place}.`);
  return [path, await format(text.replace(place, list), { ...(await resolveConfig(filepath)), filepath })];
}
