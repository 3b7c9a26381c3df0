import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Answers } from "./answering.js";
import { bundle } from "./bundle.js";
import { fileOf } from "./copies.js";
import { attempt } from "./failures.js";
import type { Library } from "./libraries.js";
import { LibraryProcess } from "./libraryProcess.js";
import type { Runtime } from "./nodes.js";
import type { Options } from "./options.js";
import { withPages } from "./pages.js";
import { tasksOf, type Suite } from "./suites.js";

/** One library, in a process or a page of its own. */
export interface Runner {
  readonly library: Library;
  ask<Kind extends keyof Answers>(kind: Kind, workload: string, amount?: number): Promise<Answers[Kind]>;
}

/** Starts each chosen library that the runtime can run, and stops them all when `use` settles. */
export async function withRunners(
  suite: Suite,
  runtime: Runtime,
  options: Options,
  use: (runners: Runner[]) => Promise<void>,
): Promise<void> {
  const libraries = suite
    .librariesOf(options.libraries)
    .filter(({ since = 0, needsRuntime }) => runtime.major >= since && !(runtime.isBrowser && needsRuntime));
  async function startAll(start: (library: Library) => Promise<Runner>): Promise<Runner[]> {
    const runners: Runner[] = [];
    for (const library of libraries) {
      await attempt(`${runtime.label}, ${library.label}`, async () => runners.push(await start(library)));
    }
    return runners;
  }

  if (runtime.isBrowser) {
    return withPages(runtime, async (openPage) =>
      use(await startAll(async (library) => openPage(library, await bundleOf(suite, library)))),
    );
  }
  const processes: LibraryProcess[] = [];
  async function startProcess(library: Library): Promise<Runner> {
    const file = library.bundled && new URL(`${suite.id}.${library.id}.bundle.js`, import.meta.url);
    if (file) writeFileSync(file, await bundleOf(suite, library));
    const started = new LibraryProcess(suite, library, runtime.path, options.nodeFlags, file);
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

const bundles = new Map<string, Promise<string>>();

function bundleOf(suite: Suite, library: Library): Promise<string> {
  const key = `${suite.id} ${library.id}`;
  if (!bundles.has(key)) bundles.set(key, bundleCopies(suite, library));
  return bundles.get(key)!;
}

/** Bundles all copies together, so that they share the library as an application's pipelines do. Exports `answer`. */
function bundleCopies(suite: Suite, { id, bundled }: Library): Promise<string> {
  const copies = Array.from({ length: suite.copies }, (_, copy) => copy);
  const tasks = tasksOf(suite);
  const imports = tasks.flatMap((task) =>
    copies.map((copy) => {
      const file = fileOf(suite, bundled ? "stridewise" : id, task, copy);
      return `import ${task}${copy} from ${JSON.stringify(fileURLToPath(file))};`;
    }),
  );
  const entries = tasks.map((task) => `["${task}", [${copies.map((copy) => `${task}${copy}.${task}`).join()}]]`);
  const entry = `${imports.join("\n")}
    import { answering } from "./harness/answering.js";
    export const answer = answering(new Map([${entries.join()}]));`;
  return bundle(entry, bundled === "with the plugin");
}
