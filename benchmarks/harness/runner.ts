import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { WORKLOADS } from "../workloads/catalogue.js";
import type { Answers } from "./answering.js";
import { bundle } from "./bundle.js";
import { COPIES, folderOf } from "./copies.js";
import { attempt } from "./failures.js";
import type { Library } from "./libraries.js";
import { LibraryProcess } from "./libraryProcess.js";
import type { Runtime } from "./nodes.js";
import type { Options } from "./options.js";
import { withPages } from "./pages.js";

/** One library, in a process or a page of its own. */
export interface Runner {
  readonly library: Library;
  ask<Kind extends keyof Answers>(kind: Kind, workload: string, amount?: number): Promise<Answers[Kind]>;
}

/** Starts the chosen libraries that a runtime can run, for as long as `use` takes. */
export async function withRunners(
  runtime: Runtime,
  options: Options,
  use: (runners: Runner[]) => Promise<void>,
): Promise<void> {
  const libraries = options.libraries.filter(
    ({ since = 0, needsRuntime }) => runtime.major >= since && !(runtime.isBrowser && needsRuntime),
  );
  async function startAll(start: (library: Library) => Promise<Runner>): Promise<Runner[]> {
    const runners: Runner[] = [];
    for (const library of libraries) {
      await attempt(`${runtime.label}, ${library.label}`, async () => runners.push(await start(library)));
    }
    return runners;
  }

  if (runtime.isBrowser) {
    return withPages(runtime, async (openPage) =>
      use(await startAll(async (library) => openPage(library, await bundleOf(library)))),
    );
  }
  const processes: LibraryProcess[] = [];
  async function startProcess(library: Library): Promise<Runner> {
    const file = library.bundled && new URL(`${library.id}.bundle.js`, import.meta.url);
    if (file) writeFileSync(file, await bundleOf(library));
    const started = new LibraryProcess(library, runtime.path, options.nodeFlags, file);
    processes.push(started);
    await started.ready;
    return started;
  }
  try {
    await use(await startAll(startProcess));
  } finally {
    for (const each of processes) each.close();
  }
}

const bundles = new Map<Library, Promise<string>>();

function bundleOf(library: Library): Promise<string> {
  if (!bundles.has(library)) bundles.set(library, bundleCopies(library));
  return bundles.get(library)!;
}

/** One bundle of all the copies, so that they share the library as an application's pipelines do. It exports `answer`. */
function bundleCopies({ id, bundled }: Library): Promise<string> {
  const copies = Array.from({ length: COPIES }, (_, copy) => copy);
  const tasks = [...new Set(WORKLOADS.map(({ task }) => task))];
  const imports = tasks.flatMap((task) =>
    copies.map((copy) => {
      const file = new URL(`libraries/${bundled ? "stridewise" : id}.js`, folderOf(task, copy));
      return `import ${task}${copy} from ${JSON.stringify(fileURLToPath(file))};`;
    }),
  );
  const entries = tasks.map((task) => `["${task}", [${copies.map((copy) => `${task}${copy}.${task}`).join()}]]`);
  const entry = `${imports.join("\n")}
    import { answering } from "./harness/answering.js";
    export const answer = answering(new Map([${entries.join()}]));`;
  return bundle(entry, bundled === "with the plugin");
}
