import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ESLint } from "eslint";
import { fromRoot, ROOT } from "../scripts/files.ts";
import { describe } from "./support/describe.js";

const CYCLE = "import-x/no-cycle";
const LAYERS = "no-restricted-imports";

const eslint = new ESLint({
  cwd: ROOT,
  ruleFilter: ({ ruleId }) => [CYCLE, LAYERS].includes(ruleId),
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

/** Adds an import to a file in lib/, and returns the ESLint rules that reject it. */
async function objections(path, imported) {
  const filePath = fromRoot("lib", path);
  const text = `import { something } from "${imported}";\n${readFileSync(filePath, "utf8")}`;
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.filter(({ line }) => line === 1).map(({ ruleId, message }) => ruleId ?? message);
}

describe("the linter", (test) => {
  for (const [path, imported, expected] of [
    ["core/cursor.ts", "./stage.js", [CYCLE]],
    ["core/advice.ts", "./consumer.js", [CYCLE]],
    ["core/stage.ts", "../common/equality.js", [LAYERS]],
    ["common/equality.ts", "../../stages/slicing/stepBy.js", [LAYERS]],
    ["handles/sizeHint.ts", "../stages/slicing/stepBy.js", [LAYERS]],
    ["async/handles/sizeHint.ts", "../stages/slicing/stepBy.js", [LAYERS]],
    ["stages/slicing/stepBy.ts", "../../sources/range.js", [LAYERS]],
    ["stages/slicing/stepBy.ts", "../../async/core/wait.js", [LAYERS]],
    ["stages/slicing/stepBy.ts", "node:fs", [LAYERS]],
    ["files/readLines.ts", "typescript", [LAYERS]],
    ["files/readLines.ts", "node:os", []],
    ["stages/slicing/stepBy.ts", "../../handles/sizeHint.js", []],
  ]) {
    test(`${expected.length > 0 ? "refuses" : "lets"} ${path} import ${imported}`, async () => {
      assert.deepEqual(await objections(path, imported), expected);
    });
  }
});
