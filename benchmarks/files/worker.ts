// Times one task in a process of its own. The arguments are the task's index and the log's path.
import { TASKS } from "./tasks.js";

const FEWEST_ROUNDS = 3;
const LEAST_MILLISECONDS = 200;

const [index, path] = process.argv.slice(2);
const task = TASKS[Number(index)]!;
const rounds = [];
const deadline = performance.now() + LEAST_MILLISECONDS;
while (rounds.length < FEWEST_ROUNDS || performance.now() < deadline) {
  const start = performance.now();
  const answer = await task.run(path!);
  rounds.push({ answer, milliseconds: performance.now() - start });
}
console.log(JSON.stringify(rounds));
