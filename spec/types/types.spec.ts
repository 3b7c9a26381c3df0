import { relative } from "node:path";
import { ROOT } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";
import { selected } from "../support/selected.js";
import { assertCompiles, createProgram, readConfig } from "../support/typeCheck.js";

const { options, fileNames } = readConfig();
const paths = selected(fileNames, (path) => relative(ROOT, path));

if (paths.length > 0) {
  describe("types, under strict", (test) => {
    let program;
    for (const path of paths) {
      test(relative(ROOT, path), () => assertCompiles((program ??= createProgram(paths, options)), path));
    }
  });
}
