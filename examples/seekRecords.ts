// Reads ten of the million records in a sparse file. Run it with: npx tsx examples/seekRecords.ts
import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { collect, count, pipe, stepBy } from "stridewise/async";
import { labelsOf, RECORD_SIZE } from "./recordFile.ts";

const RECORDS = 1_000_000;
const EVERY = 100_000;

const folder = await mkdtemp(join(tmpdir(), "stridewise-"));
const path = join(folder, "records.bin");

try {
  const file = await open(path, "w");
  try {
    await file.truncate(RECORDS * RECORD_SIZE);
    for (let index = 0; index < RECORDS; index += EVERY) await file.write(`#${index};`, index * RECORD_SIZE);
  } finally {
    await file.close();
  }

  const labels = labelsOf(path);
  const samples = await pipe(labels, stepBy(EVERY), collect);
  console.log(`Read ${samples.length} of ${await count(labels)} records: ${samples.join(" ")}`);
} finally {
  await rm(folder, { recursive: true });
}
