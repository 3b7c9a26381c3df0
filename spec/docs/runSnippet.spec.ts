import assert from "node:assert/strict";
import { describe } from "../support/describe.js";
import { runSnippet } from "./runSnippet.js";
import { blocksIn, examplesIn } from "./snippets.js";

const holding = {
  "an expression": "1 + 1; // => 2",
  "a declaration": "const [a, b] = 'ab'; // => ['a', 'b']",
  "a statement of several lines": "Math.max(\n1,\n2,\n); // => 2",
  "a value of several lines": "[1, { a: 2 }];\n// => [\n//   1, { a: 2 },\n// ]\n// Prose may follow.",
  "a claim inside a claim": "[1].map((x) => {\nx; // => 1\nreturn 2;\n}); // => [2]",
  "await and using": "let n = 0;\n{ using _ = { [Symbol.dispose]: () => n++ }; }\nawait n; // => 1",
  "an error": "[].length = -1; // throws RangeError: Invalid array length",
  "the start of a message": "[].length = -1; // throws RangeError: Invalid …",
  "a rejection": "await Promise.reject(new TypeError('no')); // throws TypeError: no",
};

const failing = {
  "a wrong value": ["1; // => '1'", /Line 1: expected '1', got 1/],
  "a wrong declaration": ["\nconst x = 1; // => 2", /Line 2: expected 2, got 1/],
  "a promise that is not awaited": ["Promise.resolve(1); // => 1", /expected 1, got Promise/],
  "a missing error": ["1; // throws RangeError: no", /got no error/],
  "a wrong message": ["[].length = -1; // throws RangeError: Invalid", /got RangeError: Invalid array length/],
  "a wrong kind of error": ["[].length = -1; // throws TypeError", /got RangeError/],
  "a claim that is not reached": ["function f() {\n1; // => 1\n}", /Line 2: this claim was never checked/],
  "a claim on no statement": ["[\n1, // => 1\n];", /Line 2: this claim was never checked/],
  "a value in prose": ["1; // => the number one", /no expression/],
};

describe("the runner of the docs' code", (test) => {
  for (const [name, code] of Object.entries(holding)) test(`accepts ${name}`, () => runSnippet(code));

  for (const [name, [code, message]] of Object.entries(failing)) {
    test(`rejects ${name}`, () => assert.rejects(runSnippet(code), message));
  }

  test("finds each example, up to the next tag", () => {
    const found = examplesIn("/**\n * @example\n * a;\n *\n * b;\n * @example\n * c;\n */");
    assert.deepEqual(
      found.map(({ line, code }) => [line, code.trim()]),
      [
        [2, "a;\n\nb;"],
        [6, "c;"],
      ],
    );
  });

  test("finds ts blocks, and claims in other blocks", () => {
    assert.deepEqual(blocksIn("```sh\nls\n```\n```ts\na;\n```\n```js\nb; // => 1\n```\n"), [
      { line: 5, code: "a;\n" },
      { line: 8, code: "b; // => 1\n" },
    ]);
  });
});
