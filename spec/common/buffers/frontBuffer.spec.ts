import assert from "node:assert/strict";
import { FrontBuffer } from "../../../lib/common/buffers/frontBuffer.js";
import { describe } from "../../support/describe.js";

describe("FrontBuffer", (test) => {
  test("remembers taken items only until the outermost attempt ends", () => {
    const buffer = new FrontBuffer();
    buffer.record("outside");
    assert.equal(buffer.mark, 0);
    const outer = buffer.begin();
    const inner = buffer.begin();
    buffer.record("inside");
    buffer.end(inner, false);
    assert.equal(buffer.mark, 1);
    buffer.end(outer, false);
    assert.deepEqual([buffer.mark, buffer.size], [0, 0]);
  });

  test("does not grow with an item that is taken and refused again and again", () => {
    const buffer = new FrontBuffer();
    buffer.push("item");
    const mark = buffer.begin();
    for (let round = 0; round < 9; round++) buffer.untake(buffer.take(), mark);
    assert.deepEqual([buffer.mark, buffer.slice()], [0, ["item"]]);
  });
});
