// Reads ten records of a sparse file of a million. Run it with: npx tsx examples/seekRecords.ts
import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { collect, count, map, pipe, stepBy } from "stridewise/async";
import { recordsOf } from "./recordFile.js";

const RECORDS = 1_000_000;
const SIZE = 1024;
const EVERY = 100_000;

const folder = await mkdtemp(join(tmpdir(), "stridewise-"));
const path = join(folder, "records.bin");

try {
  const file = await open(path, "w");
  try {
    await file.truncate(RECORDS * SIZE);
    for (let index = 0; index < RECORDS; index += EVERY) await file.write(`#${index};`, index * SIZE);
  } finally {
    await file.close();
  }

  const records = recordsOf(path, SIZE);
  const labels = await pipe(
    records,
    stepBy(EVERY),
    map((record) => record.toString().split(";")[0]),
    collect,
  );
  console.log(`Read ${labels.length} of ${await count(records)} records: ${labels.join(" ")}`);
} finally {
  await rm(folder, { recursive: true });
}
