import assert from "node:assert/strict";
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { filesIn, fromRoot } from "../scripts/files.ts";
import { run } from "../scripts/run.ts";
import { project, write } from "../spec/package/installed.js";
import { describe } from "../spec/support/describe.js";
import { selected } from "../spec/support/selected.js";
import { tool } from "./tools.js";

const STRICT = { strict: true, skipLibCheck: false, noEmit: true, target: "es2022", lib: ["es2022"], types: [] };
const RESOLUTIONS = {
  nodenext: { module: "nodenext", moduleResolution: "nodenext" },
  bundler: { module: "esnext", moduleResolution: "bundler" },
};

/** Copies files of this repository into a new folder of the user's project, and compiles them there. */
function assertCompiles(version, name, copies, options, packages = []) {
  const folder = join(project(), `${name}-${version}`);
  for (const [to, from] of Object.entries(copies)) cpSync(fromRoot(from), join(folder, to));
  for (const path of packages.map((name) => `node_modules/${name}`)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(realpathSync(fromRoot(path)), join(folder, path));
  }
  write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions: { ...STRICT, ...options }, files: Object.keys(copies) }),
    folder,
  );
  assert.equal(run(process.execPath, [tool(`typescript-${version}/bin/tsc`)], folder), "");
}

for (const version of selected(["5.4", "6", "7"], (version) => `TypeScript ${version}`)) {
  describe(`the declarations under TypeScript ${version}`, (test) => {
    for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
      test(`compile in a strict project with ${resolution} resolution`, () => {
        const application = "runtimes/user/application.ts";
        const copies = { "esm.ts": application, ...(resolution === "nodenext" && { "commonJs.cts": application }) };
        assertCompiles(version, resolution, copies, { ...options, exactOptionalPropertyTypes: true });
      });
    }

    test("pass the exact-type tests", () => {
      const copies = Object.fromEntries(filesIn("spec/types", /\.types\.ts$/).map((path) => [basename(path), path]));
      // The tests above check the package's declarations. Node's are not ours to check.
      const options = { ...RESOLUTIONS.nodenext, types: ["node"], skipLibCheck: true, noUncheckedIndexedAccess: true };
      assertCompiles(version, "types", copies, options, ["expect-type", "@types/node"]);
    });
  });
}
