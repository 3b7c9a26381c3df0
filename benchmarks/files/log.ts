import { appendFileSync } from "node:fs";
import { COMMON, RARE, STEP, TAIL, WINDOW, type Answer } from "./tasks.js";

const LINES = 1_050_000;
const BATCH = 10_000;

/** About 100 bytes of JSON. One line in 50 is not ASCII. */
function lineAt(id: number): string {
  const message = id % 50 === 0 ? `Zoë の注文 ${id}` : `GET /api/items/${id * 7} 200`;
  return JSON.stringify({ time: new Date(1.7e12 + id * 37).toISOString(), level: "info", id, message });
}

/** Writes a log of over 100 MB, and returns the answers that the tasks must find. */
export function writeLog(path: string): Record<Answer, number> {
  const answers = { lines: LINES, characters: 0, sampled: 0, tail: 0, rare: 0, common: 0, window: 0 };
  for (let first = 0; first < LINES; first += BATCH) {
    const lines = Array.from({ length: BATCH }, (_, index) => lineAt(first + index));
    lines.forEach((line, index) => {
      const { length } = line;
      answers.characters += length;
      if ((first + index) % STEP === 0) answers.sampled += length;
      if (first + index >= LINES - TAIL) answers.tail += length;
      if (line.includes(RARE)) answers.rare++;
      if (line.includes(COMMON)) answers.common += length;
      if (WINDOW.start(line) && !WINDOW.end(line)) answers.window += length;
    });
    appendFileSync(path, `${lines.join("\n")}\n`);
  }
  return answers;
}
