import assert from "node:assert/strict";
import { collated, descending } from "stridewise";
import { fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { ENTRIES } from "./model.js";

const german = new Intl.Collator("de");
const inGerman = (text) => collated(text, german);
const refusal = (message) => ({ name: "TypeError", message });

describe("collated", (test) => {
  test("has the collator's order, with null first and undefined last, and descending reverses it", async () => {
    const names = ["Zoe", undefined, "Ärmel", null, "anna"];
    for (const lib of ENTRIES) {
      const sort = (key) => lib.collect(lib.sortedBy(key)(names));
      assert.deepEqual(await sort(inGerman), [null, "anna", "Ärmel", "Zoe", undefined]);
      assert.deepEqual(await sort((name) => [0, descending(inGerman(name))]), [
        "Zoe",
        "Ärmel",
        "anna",
        null,
        undefined,
      ]);
      assert.deepEqual(await lib.minMaxBy(inGerman)(names), [null, "Zoe"]);
    }
  });

  test("joins what the collator holds equal, and no null", async () => {
    const loose = new Intl.Collator("de", { sensitivity: "base" });
    const key = (text) => collated(text, loose);
    for (const lib of ENTRIES)
      assert.deepEqual(await lib.collect(lib.joinSorted([null, "Ä", "z"], key, key)([null, "a", "B"])), [["a", "Ä"]]);
  });

  test("cannot be compared with a bare key, or with one of another order", async () => {
    for (const lib of ENTRIES) {
      for (const bare of ["a", 1, ["a"]]) {
        await fails(() => lib.max([inGerman("b"), bare]), refusal(/^max: cannot compare collated\("b"\) with .*wrap/));
        await fails(() => lib.min([bare, inGerman("b")]), refusal(/^min: cannot compare .* with collated\("b"\)/));
      }
      await fails(() => lib.max([inGerman("a"), collated("b", new Intl.Collator("sv"))]), refusal(/^max: .*collators/));
      assert.equal(await lib.maxBy((text) => collated(text, new Intl.Collator("de")))(["ä", "z"]), "z");
    }
  });

  test("refuses what is no text, and what is no collator", () => {
    assert.throws(() => inGerman(1), refusal(/^collated: text must be a string, got 1$/));
    assert.throws(() => inGerman((row) => row.name), refusal(/write \(item\) => collated\(/));
    for (const collator of [undefined, "de", german.compare])
      assert.throws(() => collated(null, collator), refusal(/^collated: collator must be an Intl.Collator/));
  });
});
