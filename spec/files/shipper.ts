// The manual's shipper as a program. Its arguments are the recipe's module, the log, the checkpoint's file and the sink.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const [recipe, path, checkpoint, sink] = process.argv.slice(2);
const { ship } = await import(recipe);

async function send(lines) {
  const body = lines.map(({ text }) => text).join("\n");
  const response = await fetch(sink, { method: "POST", body, signal: AbortSignal.timeout(1000) }).catch(
    () => undefined,
  );
  return response?.ok;
}

await ship(path, {
  after: existsSync(checkpoint) ? JSON.parse(readFileSync(checkpoint, "utf8")) : undefined,
  signal: AbortSignal.timeout(300_000),
  async deliver(lines) {
    while (!(await send(lines))) await sleep(100);
    writeFileSync(`${checkpoint}.new`, JSON.stringify(lines.at(-1)));
    renameSync(`${checkpoint}.new`, checkpoint);
  },
});
