import assert from "node:assert/strict";
import { appendFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { findNode } from "../scripts/nodes.mjs";
import { run } from "../scripts/run.ts";
import { project, write } from "../spec/package/installed.js";
import { describe } from "../spec/support/describe.js";
import { selected } from "../spec/support/selected.js";
import { runInChromium, STRICT_POLICY } from "./chromium.js";
import { buildHost, tool } from "./tools.js";
import { COMPATIBILITY_DATES, withWorker } from "./workerd.js";

const NODE_20 = findNode(20);
const NODE_24 = findNode(24);

/** What checks/files.ts reads. */
function writeFiles() {
  write("numbers.log", Array.from({ length: 100_000 }, (_, index) => `é ${`${index}`.padStart(5, "0")}\r\n`).join(""));
  write("empty.log", "");
  write("sparse.bin", "");
  truncateSync(join(project(), "sparse.bin"), 40e9 - 8);
  appendFileSync(join(project(), "sparse.bin"), "\nthe end");
}

function runCommand([program, ...flags], features, target) {
  writeFiles();
  const args = [...flags, buildHost("command", target), "commonJs", "files", ...features];
  return JSON.parse(run(program, args, project()));
}

const engines = {
  // Only here is `using` compiled away. The others have their own.
  "Node 20": () => runCommand([NODE_20], ["devices", "nodeStreams"], "node20"),
  "Node 24": () => runCommand([NODE_24], ["helpers", "devices", "nodeStreams"]),
  "Node 24 without generated code": () =>
    runCommand([NODE_24, "--disallow-code-generation-from-strings"], ["helpers", "noEval"]),
  Bun: () => runCommand([tool(".bin/bun"), "--no-install"], ["helpers", "devices", "nodeStreams"]),
  Deno: () => runCommand([tool(".bin/deno"), "run", "--no-lock", "--allow-read"], ["helpers"]),
  "Deno with all permissions": () =>
    runCommand([tool(".bin/deno"), "run", "--no-lock", "-A"], ["helpers", "devices", "nodeStreams"]),
  Chromium: () => runInChromium(["helpers", "dom"]),
  "Chromium without unsafe-eval": () => runInChromium(["helpers", "dom", "noEval"], STRICT_POLICY),
};

for (const date of COMPATIBILITY_DATES)
  engines[`workerd as of ${date}`] = () => withWorker(date, (get) => get("/?helpers&noEval"));

for (const engine of selected(Object.keys(engines))) {
  const results = await Promise.resolve()
    .then(engines[engine])
    .catch((error) => [{ name: "runs the checks", error: String(error) }]);

  describe(`the built package on ${engine}`, (test) => {
    for (const { name, error } of results) {
      test(name, () => {
        if (error) throw new Error(error);
      });
    }
  });
}

describe("the platform's iterator helpers, on Node 24", (test) => {
  test("agree with the library pull for pull", () => {
    const output = run(NODE_24, ["--import", "tsx", "spec/platform/helpers.node24.ts"]);
    assert.match(output, /Total: +([1-9]\d*)\s+Passed: +\1\n/);
  });
});
