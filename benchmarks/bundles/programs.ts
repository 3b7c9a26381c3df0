import { writeFileSync } from "node:fs";
import { bundle, gzippedSize } from "../harness/bundle.js";
import { digest } from "../harness/digest.js";
import { employees, numbers } from "../workloads/inputs.js";
import type { Query } from "./table/view.js";

/** A small program, written once for each library as the source of a module that exports `run`. */
interface Program {
  title: string;
  /** The most bytes that it should take with the plugin. */
  limit: number;
  input: unknown[];
  stridewise: string;
  lfi: string;
  remeda: string;
}

export interface ProgramSize extends Pick<Program, "title" | "limit"> {
  plugin: number;
  plain: number;
  lfi: number;
  remeda: number;
}

/** Returns the source of a module whose `run` runs the pipelines. It imports each function that they name. */
export function moduleOf(library: string, ...pipelines: string[]): string {
  const names = new Set(pipelines.flatMap((steps) => steps.match(/(?<![.\w])[a-z]\w{2,}\b/g) ?? []));
  const calls = pipelines.map((steps) => `pipe(items, ${steps})`);
  return `import { pipe, ${[...names].join(", ")} } from "${library}";
    export const run = (items) => ${calls.length > 1 ? `[${calls.join(",\n")}]` : calls[0]!};`;
}

const BASIC = "map((n) => n * 3), filter((n) => n % 2), take(5)";
const QUERY: Query = { search: "1", onlyActive: true, page: 2, pageSize: 20, selectedId: 7 };
const tableIn = (library: string): string => `export { viewOf as run } from "./bundles/table/${library}.js";`;

const PROGRAMS: Program[] = [
  {
    title: "`map, filter, take, collect`",
    limit: 1000,
    input: [numbers(20)],
    stridewise: moduleOf("stridewise", `${BASIC}, collect`),
    lfi: moduleOf("lfi", `${BASIC}, reduce(toArray())`),
    remeda: moduleOf("remeda", BASIC),
  },
  {
    title: "`stepBy(3), collect`",
    limit: 1100,
    input: [numbers(20)],
    stridewise: moduleOf("stridewise", "stepBy(3), collect"),
    lfi: moduleOf("lfi", "index, filter(([i]) => i % 3 === 0), map(([, n]) => n), reduce(toArray())"),
    remeda: moduleOf("remeda", "filter((_, i) => i % 3 === 0)"),
  },
  {
    title: "a table of ten pipelines, with sorting, ranking and grouping",
    limit: 5000,
    input: [employees(500), QUERY],
    stridewise: tableIn("stridewise"),
    lfi: tableIn("lfi"),
    remeda: tableIn("remeda"),
  },
];

/** Writes the module to a file and bundles it, because the plugin rewrites only files. */
export function bundleModule(text: string, withPlugin = false): Promise<string> {
  writeFileSync(new URL("../sized.js", import.meta.url), text);
  return bundle('export { run } from "./sized.js";', withPlugin);
}

/** Measures each program's bundles. Also runs them, and throws if their results differ. */
export async function measurePrograms(): Promise<ProgramSize[]> {
  const sizes: ProgramSize[] = [];
  for (const { title, limit, input, ...texts } of PROGRAMS) {
    const results = new Set<number>();
    const sizeOf = async (text: string, withPlugin = false): Promise<number> => {
      const code = await bundleModule(text, withPlugin);
      const url = `data:text/javascript,${encodeURIComponent(code)}`;
      const { run } = (await import(url)) as { run: (...input: unknown[]) => unknown };
      results.add(digest(run(...input)));
      return gzippedSize(code);
    };
    const [plugin, plain] = [await sizeOf(texts.stridewise, true), await sizeOf(texts.stridewise)];
    sizes.push({ title, limit, plugin, plain, lfi: await sizeOf(texts.lfi), remeda: await sizeOf(texts.remeda) });
    if (results.size > 1) throw new Error(`the bundles of ${title} give different results`);
  }
  return sizes;
}
