import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { temporaryFolder } from "../../scripts/files.ts";
import { descriptorsOf } from "../files/support.js";

/** 10,000 lines such as `{"id":7,"level":"info","ms":59}`. The ids 999, 1999 … 8999 have the level "error". */
const LOG = Array.from({ length: 10_000 }, (_, id) => {
  const level = id % 1000 === 999 && id < 9000 ? "error" : "info";
  return `${JSON.stringify({ id, level, ms: (id * 37) % 100 })}\n`;
}).join("");

const SERVER_LOG = `14:00:10 started
14:01:30 GET /cart id=a1
14:02:05 GET /pay id=b7
14:02:06 failed id=b7
TypeError: no card
    at pay (pay.js:4)
14:04:59 GET /cart id=c2
14:05:00 stopped
`;

const FILES = {
  "server.log": SERVER_LOG,
  "server.log.1": "13:00:00 GET /login id=b7\n",
  "server.log.2.gz": gzipSync("12:00:00 GET / id=b7\n"),
  "app.log": LOG,
  "app.log.gz": gzipSync(LOG),
  "orders.jsonl": '{"id":1}\n{"id":\n{"id":3}\n',
  "legacy.txt": Buffer.from("caf\xe9\r\n\x80 5\r\n", "latin1"),
  // A header of 4 bytes, and then 1,000 records of 4 bytes that each hold their index.
  "samples.bin": Buffer.concat([Buffer.from("SMPL"), new Uint8Array(Uint32Array.from(Array(1000).keys()).buffer)]),
};

let folder;

/** Runs `action` in a working directory that contains the sample files for the code in the docs. */
export async function amongSampleFiles(action) {
  if (!folder) {
    folder = temporaryFolder();
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  }
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await action();
  } finally {
    process.chdir(before);
  }
}

export const openSampleFiles = () => amongSampleFiles(() => readdirSync(".").filter((name) => descriptorsOf(name) > 0));
