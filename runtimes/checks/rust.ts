import * as lib from "stridewise";
import { compile } from "stridewise/compile";
import text from "../../spec/rust/cases.jsonl";
import { parseCases, replayCase } from "../../spec/rust/replay.js";
import { same } from "../../spec/support/portable.js";

function replayAll(library, apply) {
  const cases = parseCases(text);
  same(cases.length >= 1500, true);
  for (const testCase of cases) replayCase(library, testCase, apply);
}

export const rust = {
  "the Rust cases through pipe": () => replayAll(lib, lib.pipe),
  "the Rust cases through compile": () => replayAll(lib, (source, ...steps) => compile(...steps)(source)),
};

/** For hosts with `require`. */
export const commonJs = {
  "the Rust cases through the CommonJS build": ({ require }) => replayAll(require("stridewise")),
};
