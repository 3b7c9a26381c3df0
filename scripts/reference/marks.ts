import { pathToFileURL } from "node:url";
import { fromRoot } from "../files.ts";

interface Enrolment {
  name: string;
  kind: string;
  marks: string;
  note?: string;
  opensAtOnce?: boolean;
}

/** Imports by URL, because the specs have no type annotations and must stay out of the type check. */
async function readTable(path: string): Promise<Enrolment[]> {
  return ((await import(pathToFileURL(fromRoot(path)).href)) as { table: Enrolment[] }).table;
}

const table = [...(await readTable("spec/laws/table.ts")), ...(await readTable("spec/files/enrolment.ts"))];

/** The entries whose exports are in those tables. */
export const MARKED_ENTRIES = ["stridewise", "stridewise/files"];

export const LEGEND = `| mark | meaning |
| --- | --- |
| A | Advance. A source skips items without producing them, in O(1) time unless its cost says otherwise. A stage or consumer skips any number of items with O(1) advances of its source, without producing them. |
| S | Size. A source knows its exact size. A stage knows its exact size if its source does. |
| B | Back end. A source can be read from its last item backwards. A stage can too, if its source has a back end. |
| B\\* | Back end, but only if the stage's source has both a back end and an exact size. |
| L | Limit hint. A stage tells its sources the most items that it will need. A consumer tells its source how many items it will read. |`;

/** The shape of an export of a marked entry, and the marks that the law suite checks for it. */
export function marksOf(name: string): { shape: string; marks: string } {
  const { kind = "other", marks = "", note = "", opensAtOnce } = table.find((entry) => entry.name === name) ?? {};
  // A note such as "A with `jump`" replaces the plain mark.
  const plain = marks.split(" ").filter((mark) => !note.split(" ").includes(mark));
  const text = [plain.join(" "), note].filter(Boolean).join("; ");
  return { shape: opensAtOnce ? "handle" : kind === "other" ? "" : kind, marks: text.replaceAll("B*", "B\\*") };
}
