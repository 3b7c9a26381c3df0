// Times one task in a process of its own. The arguments are the task's index and the log's path.
import { TASKS } from "./tasks.js";

const ROUNDS = 5;

const [index, path] = process.argv.slice(2);
const task = TASKS[Number(index)]!;
const rounds = [];
while (rounds.length < ROUNDS) {
  const start = performance.now();
  const answer = await task.run(path!);
  rounds.push({ answer, milliseconds: performance.now() - start });
}
console.log(JSON.stringify(rounds));
