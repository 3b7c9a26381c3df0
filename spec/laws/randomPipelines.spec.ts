import fc from "fast-check";
import { pipe } from "stridewise";
import { supports } from "../../lib/testing/calls.js";
import { describe } from "../support/describe.js";
import { anyChain, anyItems, anyKind, seeded } from "./chains.js";
import { enrolled, toolkit } from "./harness.js";
import { checkCalls } from "./steps.js";

// Omits stages that need special items, never end, multiply the length, or may stay open by design.
const stages = enrolled("stage").filter(
  (entry) => !(entry.input || entry.endless || entry.buffers || entry.lends || entry.name === "peekable"),
);
const skipping = stages.filter((entry) => entry.marks.includes("A"));

const anyCall = fc.oneof(
  fc.record({ kind: fc.constant("next"), back: fc.boolean() }),
  fc.record({ kind: fc.constant("advance"), back: fc.boolean(), n: fc.constantFrom(1, 2, 3, 5, 11, Infinity) }),
);

function checkPipeline(links, kind, items, calls) {
  const scenario = {
    open() {
      const t = toolkit(kind);
      const source = t.source(items);
      return { t, iterator: pipe(source, ...links.map((link) => link.step(t)))[Symbol.iterator]() };
    },
  };
  const t = toolkit(kind);
  const expected = { items: [...links.reduce((source, link) => link.model(source, t), items)], complete: true };
  const { iterator } = scenario.open();
  const possible = calls.map((call) => (supports(iterator, call) ? call : { ...call, back: false }));
  const exact = kind.native && links.every((link) => link.entry.marks.includes("S"));
  checkCalls(scenario, expected, possible, { exact, holds: true });
}

describe("random pipelines", (test) => {
  for (const [title, entries] of Object.entries({ "any stages": stages, "stages that skip": skipping })) {
    test(`of ${title} answer any calls as their models and plain next() do`, () => {
      const links = anyChain(entries, { minLength: 2, maxLength: 5 });
      fc.assert(
        fc.property(links, anyKind, anyItems, fc.array(anyCall, { maxLength: 6 }), checkPipeline),
        seeded(4000),
      );
    });
  }
});
