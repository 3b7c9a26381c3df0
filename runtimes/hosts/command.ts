// What Node, Bun and Deno run. The arguments are the features to check.
import { createRequire } from "node:module";
import process from "node:process";
import { runInNewContext } from "node:vm";
import { devices, files } from "../checks/files.js";
import { runChecks } from "../checks/index.js";
import { nodeStreams } from "../checks/nodeStreams.js";

const host = { realm: runInNewContext("globalThis"), require: createRequire(import.meta.url) };
console.log(JSON.stringify(await runChecks(host, process.argv.slice(2), { files, devices, nodeStreams })));
