import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/**
 * The layers of lib/, innermost first. A folder may import from the lists above its own. A folder in `OPERATIONS` may
 * also import from the folders before it in that list.
 */
const ALGORITHMS = ["ordering", "paging", "lines"];
const OPERATIONS = ["handles", "stages", "sources", "consumers"];
const ENTRIES = ["compile", "async", "testing", "files", "plugin"];

/** Forbids `files` to import from `outerFolders`, an entry point, or a package that `foreign` matches. */
function inward(files, outerFolders, foreign = "^[^.]") {
  const patterns = [
    { regex: foreign, message: "lib/ depends on no package, and only lib/files/ and the plugin on Node." },
    { regex: "^(\\.\\./)+index\\.js$", message: "Import the module itself, and not an entry." },
    { regex: `(^|/)(${outerFolders.join("|")})/`, message: "Imports in lib/ point inward." },
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores(["dist/", "coverage/", "**/.build/", "lib/files/kernel/assembled.ts"]),
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  {
    ignores: ["lib/**"],
    languageOptions: { globals: globals.node },
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^uvu($|/)", message: "Use spec/support/describe.ts, which cannot forget to run." }] },
      ],
    },
  },
  {
    files: ["lib/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      // Callers in plain JavaScript break the types, so the argument checks test what the types rule out.
      "@typescript-eslint/no-unnecessary-condition": "off",
      // Error messages and `join` convert any value to a string, as the built-ins do.
      "@typescript-eslint/no-base-to-string": "off",
      // A callback that returns nothing has the result type `void`.
      "@typescript-eslint/no-invalid-void-type": "off",
      // Overloads, and type parameters that are used once, guide inference inside `pipe`. spec/types tests them.
      "@typescript-eslint/unified-signatures": "off",
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
      // Under `noUncheckedIndexedAccess`, `!` is how code says that an index is in range.
      "@typescript-eslint/no-non-null-assertion": "off",
      // An error from a user's code is passed on unchanged, whatever its type.
      "@typescript-eslint/prefer-promise-reject-errors": ["error", { allowThrowingUnknown: true }],
    },
  },
  {
    files: ["{lib,examples,scripts}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{lib,examples,scripts}/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      // Without the first two settings, `no-cycle` reads no TypeScript file and so finds nothing.
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createTypeScriptImportResolver({ project: `${import.meta.dirname}/tsconfig.json` })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  inward(["lib/**"], ENTRIES),
  inward(["lib/protocol.ts"], ["core", "common", "composing", ...ALGORITHMS, ...OPERATIONS, ...ENTRIES]),
  inward(["lib/core/**"], ["common", "composing", ...ALGORITHMS, ...OPERATIONS, ...ENTRIES]),
  inward(["lib/{common,composing}/**"], [...ALGORITHMS, ...OPERATIONS, ...ENTRIES]),
  ...ALGORITHMS.map((folder) =>
    inward([`lib/${folder}/**`], [...ALGORITHMS.filter((other) => other !== folder), ...OPERATIONS, ...ENTRIES]),
  ),
  inward(["lib/async/core/**"], [...OPERATIONS, ...ENTRIES]),
  ...OPERATIONS.map((folder, index) =>
    inward([`lib/{,async/}${folder}/**`], [...OPERATIONS.slice(index + 1), ...ENTRIES]),
  ),
  inward(["lib/testing/**"], ["compile", "files", "plugin"]),
  inward(["lib/files/**"], ["compile", "testing", "plugin"], "^(?!\\.|node:)"),
  // The plugin runs at build time, so it may import Node's modules and its optional peer dependencies. The code that it
  // puts into a bundle may import neither.
  inward(
    ["lib/plugin/**"],
    ["async", "files"],
    "^(?!\\.|node:|(unplugin|magic-string|oxc-parser|@typescript-eslint/scope-manager)$)",
  ),
  inward(["lib/plugin/generating/**"], ["async", "testing", "files", "rewriting"]),
  inward(["lib/plugin/runtime/**"], ["async", "testing", "files", "rewriting", "generating"]),
  { files: ["runtimes/hosts/page.ts"], languageOptions: { globals: globals.browser } },
  {
    files: ["spec/**"],
    rules: {
      // Tests make awkward sources on purpose: generators that only throw, arrays with holes.
      "require-yield": "off",
      "no-sparse-arrays": "off",
    },
  },
  {
    files: ["spec/types/*.types.{ts,mts}"],
    rules: {
      // These files are compiled and not run, so a value may exist only for its type.
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
