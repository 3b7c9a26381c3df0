// The process of one library. It does nothing between requests, so that only one library runs at a time.
import { WORKLOADS } from "../workloads/catalogue.js";
import type { Solutions } from "../workloads/tasks.js";
import { answering, type Answer, type Request } from "./answering.js";
import { COPIES, folderOf } from "./copies.js";

async function loadCopies(library: string): Promise<Answer> {
  const solutions = new Map<string, unknown[]>();
  for (const task of new Set(WORKLOADS.map(({ task }) => task))) {
    const copies: unknown[] = [];
    // A library that cannot express the task has nothing in the other copies either.
    while (copies.length < COPIES && !copies.includes(undefined)) {
      const file = new URL(`libraries/${library}.js`, folderOf(task, copies.length));
      copies.push(((await import(file.href)) as { default: Solutions }).default[task]);
    }
    solutions.set(task, copies);
  }
  return answering(solutions);
}

const [library = "", bundle] = process.argv.slice(2);
const answer = bundle ? ((await import(bundle)) as { answer: Answer }).answer : await loadCopies(library);

// A failure is an unhandled rejection: it prints its stack and ends the process, which the parent reports.
process.on("message", (request: Request) => void answer(request).then((answers) => process.send?.(answers)));
process.send?.({});
