import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { mergeComments, withInheritedDocs } from "../../scripts/build/asyncDocs.mjs";
import { filesIn, fromRoot } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";
import { examplesIn } from "./snippets.js";

const comment = (...lines) => ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
const read = (path) => readFileSync(fromRoot(path), "utf8");
const inOneLine = (text) => text.replace(/\s*\n \*\s*/g, " ");

const SYNC = comment(
  "Yields some. From the back it buffers.",
  "",
  "Cost: little.",
  "",
  "@throws TypeError if `f` is not a function or is async.",
  "@throws RangeError if `n` is negative.",
  "@example",
  "some();",
  "@category Slicing",
);

describe("the doc of an async operation", (test) => {
  test("inherits each part that it lacks, without what holds of the sync form alone", () => {
    assert.equal(
      mergeComments(SYNC, comment("@example", "await some(() => {", "  f();", "});")),
      comment(
        ...["Yields some.", "", "Cost: little.", ""],
        ...["@throws TypeError if `f` is not a function.", "@throws RangeError if `n` is negative."],
        ...["@example", "await some(() => {", "  f();", "});", "@category Slicing"],
      ),
    );
  });

  test("replaces a part by its own, in which {@inheritDoc} stands for the inherited one", () => {
    const own = comment("{@inheritDoc} It waits.", "", "Cost: more.", "", "@throws RangeError at the end.");
    assert.equal(
      mergeComments(SYNC, own),
      comment(
        ...["Yields some. It waits.", "", "A bad argument throws at once. Any other error rejects.", ""],
        ...["Cost: more.", "", "@throws TypeError if `f` is not a function.", "@throws RangeError at the end."],
        "@category Slicing",
      ),
    );
  });

  test("fails the build if it asks for a part that no sync form has", () => {
    const text = `${comment("{@inheritDoc} It waits.")}\nexport function prefetch() {}`;
    assert.throws(() => withInheritedDocs(text), /async prefetch has nothing to put/);
  });

  test("has the errors of the sync form", () => {
    const text = withInheritedDocs(read("lib/async/consumers/extremes/maxBy.ts"));
    assert.match(text, /@throws RangeError if the source is known to be endless/);
    assert.match(text, /@throws TypeError if `key` is not a function, or a second/);
  });

  test("keeps its examples, and says nothing that is true of the sync entry alone", () => {
    const syncOnly =
      /back end|\b(the|step) back\b|\bor\b[^.]* (an async one\.|is `?async\b)|must be sync|not iterable|`(rev|\w+Back\w*)`|@link (Handle|Peekable|Merger)\b/;
    const codeOf = (text) => examplesIn(text).map(({ code }) => code.trim());
    for (const path of filesIn("lib/async", /\.ts$/)) {
      const [own, whole] = [read(path), withInheritedDocs(read(path))];
      if (whole === own) continue;
      assert.deepEqual(codeOf(whole), codeOf(own), path);
      assert.equal(syncOnly.exec(inOneLine(whole))?.[0], undefined, path);
    }
  });
});
