import { pathToFileURL } from "node:url";
import { fromRoot } from "../files.ts";

interface Enrolment {
  name: string;
  kind: string;
  marks: string;
  note?: string;
  opensAtOnce?: boolean;
}

/** By URL, because the tests have no type annotations and must stay out of this program. */
async function readTable(path: string): Promise<Enrolment[]> {
  return ((await import(pathToFileURL(fromRoot(path)).href)) as { table: Enrolment[] }).table;
}

const table = [...(await readTable("spec/laws/table.ts")), ...(await readTable("spec/files/enrolment.ts"))];

/** The entries whose exports are in those tables. */
export const MARKED_ENTRIES = ["stridewise", "stridewise/files"];

export const LEGEND = `| mark | meaning |
| --- | --- |
| A | Skips travel. A source advances without producing items, in O(1) unless its cost says more. A stage or consumer passes over items in O(1) advances of its source, without producing them. |
| S | An exact size stays exact. |
| B | It has a back end when its source does. |
| B\\* | It has a back end when its source has one and an exact size. |
| L | Limits travel. A stage tells its sources how many items it needs at most, and a consumer how many it will take. |`;

/** The shape of an export of such an entry, and the marks that the law suite holds it to. */
export function marksOf(name: string): { shape: string; marks: string } {
  const { kind = "other", marks = "", note = "", opensAtOnce } = table.find((entry) => entry.name === name) ?? {};
  // A note such as "A with `jump`" stands in for the mark that it puts a condition on.
  const plain = marks.split(" ").filter((mark) => !note.split(" ").includes(mark));
  const text = [plain.join(" "), note].filter(Boolean).join("; ");
  return { shape: opensAtOnce ? "handle" : kind === "other" ? "" : kind, marks: text.replaceAll("B*", "B\\*") };
}
