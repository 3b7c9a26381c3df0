import assert from "node:assert/strict";
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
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

const read = (path) => readFileSync(fromRoot(path), "utf8");

/** Makes the statements marked `// Not in TypeScript 5.4: reason` blank, and keeps the line numbers. */
function withoutNewerTests(text) {
  const { statements } = ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest);
  const parts = statements.map(({ pos, end }) => text.slice(pos, end));
  return parts.map((part) => (part.includes("// Not in TypeScript 5.4") ? part.replace(/.+/g, "") : part)).join("");
}

/** Writes files, given by name, into a new folder of the user's project, and compiles them there. */
function assertCompiles(version, name, files, options, packages = []) {
  const folder = join(project(), `${name}-${version}`);
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) write(name, text, folder);
  for (const path of packages.map((name) => `node_modules/${name}`)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(realpathSync(fromRoot(path)), join(folder, path));
  }
  write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions: { ...STRICT, ...options }, files: Object.keys(files) }),
    folder,
  );
  assert.equal(run(process.execPath, [tool(`typescript-${version}/bin/tsc`)], folder), "");
}

for (const version of selected(["5.4", "6", "7"], (version) => `TypeScript ${version}`)) {
  describe(`the declarations under TypeScript ${version}`, (test) => {
    for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
      test(`compile in a strict project with ${resolution} resolution`, () => {
        const application = read("runtimes/user/application.ts");
        const files = { "esm.ts": application, ...(resolution === "nodenext" && { "commonJs.cts": application }) };
        assertCompiles(version, resolution, files, { ...options, exactOptionalPropertyTypes: true });
      });
    }

    test("pass the exact-type tests", () => {
      const adapt = version === "5.4" ? withoutNewerTests : (text) => text;
      const paths = filesIn("spec/types", /\.types\.m?ts$/);
      assert.ok(paths.length > 0);
      const files = Object.fromEntries(paths.map((path) => [basename(path), adapt(read(path))]));
      // The tests above check the package's declarations. Node's are not ours to check.
      const options = { ...RESOLUTIONS.nodenext, types: ["node"], skipLibCheck: true, noUncheckedIndexedAccess: true };
      assertCompiles(version, "types", files, options, ["expect-type", "@types/node"]);
    });
  });
}
