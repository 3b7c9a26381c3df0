// The process of one library. It does nothing between requests, so that only one library runs at a time.
import { answering, type Answer, type Request } from "./answering.js";
import { fileOf } from "./copies.js";
import { SUITES, tasksOf, type Suite } from "./suites.js";

async function loadCopies(suite: Suite, library: string): Promise<Answer> {
  const solutions = new Map<string, unknown[]>();
  for (const task of tasksOf(suite)) {
    const copies: unknown[] = [];
    // If the first copy has no solution to the task, neither have the others, so they are not loaded.
    while (copies.length < suite.copies && !copies.includes(undefined)) {
      const file = fileOf(suite, library, task, copies.length);
      copies.push(((await import(file.href)) as { default: Record<string, unknown> }).default[task]);
    }
    solutions.set(task, copies);
  }
  return answering(solutions);
}

const [suiteId, library = "", bundle] = process.argv.slice(2);
const suite = SUITES.find(({ id }) => id === suiteId)!;
const answer = bundle ? ((await import(bundle)) as { answer: Answer }).answer : await loadCopies(suite, library);

// A failure is an unhandled rejection: it prints its stack and ends the process, which the parent reports.
process.on("message", (request: Request) => void answer(request).then((answers) => process.send?.(answers)));
process.send?.({});
