// The log shipper from the manual. It sends lines over HTTP, and saves its checkpoint in a file.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

async function send(sink, lines) {
  const body = lines.map(({ text }) => text).join("\n");
  const response = await fetch(sink, { method: "POST", body, signal: AbortSignal.timeout(1000) }).catch(
    () => undefined,
  );
  return response?.ok;
}

export async function runShipper(recipe, path, checkpoint, sink) {
  const { ship } = await import(recipe);
  await ship(path, {
    after: existsSync(checkpoint) ? JSON.parse(readFileSync(checkpoint, "utf8")) : undefined,
    signal: AbortSignal.timeout(300_000),
    async deliver(lines) {
      while (!(await send(sink, lines))) await sleep(100);
      writeFileSync(`${checkpoint}.new`, JSON.stringify(lines.at(-1)));
      renameSync(`${checkpoint}.new`, checkpoint);
    },
  });
}
