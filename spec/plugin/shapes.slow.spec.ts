import assert from "node:assert/strict";
import fc from "fast-check";
import { describe } from "../support/describe.js";
import { evaluate, rewrite } from "./rewriting.js";

// Each `#` becomes a unique number, so the log shows the order of arguments, callbacks, pulls and a user's steps.
const SOURCES = [
  "see(#, [3, 1, 1, 2])",
  "see(#, numbers())",
  "s.range(see(#, 5))",
  "see(#, null)",
  "s.once(see(#, 1))",
  "lazy",
  "lazyOver(see(#, [4, 4, 1]))",
  "digits",
];
const STAGES = ["s.map(see(#, spy))", "s.take(see(#, 2))", "s.drop(see(#, 1))", "s.sorted", "s.dedup"];
const ODD_STAGES = ["s.take(see(#, -1))", "s.when(see(#, true), s.filter(see(#, spy)))", "s.when(see(#, 0), s.unique)"];
const SHARED = [
  "spied",
  "both",
  "page(see(#, 1))",
  "s.flow(s.rev, both)",
  "s.flow(both, s.toSet, s.take(see(#, 2)), s.collect)",
  "s.flow(own, s.dedup, total)",
  "s.when(see(#, 1), both)",
  "s.chain(see(#, [7]))",
];
const LEFT = ["own", "see(#, own)", "see(#, false)", "s.intersperse(see(#, 0))", "s.when(true, own)", "Array.from"];
const CONSUMERS = ["s.collect", "s.toSet", "s.smallest(see(#, 3))", "s.sum", "s.nth(see(#, 1))", "s.last", "total"];
const READINGS = [
  "[...@]",
  "Array.from(@)",
  "new Set(@)",
  "(() => { for (const x of @) if (see(x, x > 2)) return x; })()",
];

const step = fc.constantFrom(...STAGES, ...STAGES, ...ODD_STAGES, ...SHARED, ...LEFT, ...CONSUMERS);
const application = fc.oneof(
  step.map((text) => (source) => `${text}(${source})`),
  fc
    .array(fc.oneof({ weight: 9, arbitrary: step }, fc.constant("...see(#, [own, s.rev])")), { maxLength: 3 })
    .map((steps) => (source) => `s.pipe(${[source, ...steps].join(", ")})`),
);
const ending = fc.tuple(fc.constantFrom(...CONSUMERS, ...READINGS), fc.array(step, { maxLength: 2 }), fc.boolean());

const expression = fc
  .tuple(fc.constantFrom(...SOURCES), fc.array(application, { maxLength: 3 }), ending)
  .map(([source, applications, [consumer, steps, isDirect]]) => {
    const inner = applications.reduce((text, apply) => apply(text), source);
    let count = 0;
    const piped = (...last) => `s.pipe(${[inner, ...steps, ...last].join(", ")})`;
    const read = () => consumer.replace("@", isDirect ? inner : piped());
    const text = consumer.includes("@") ? read() : isDirect ? `${consumer}(${inner})` : piped(consumer);
    return text.replaceAll("#", () => count++);
  });

const moduleOf = (text) => `import * as s from "stridewise";
  export const log = [];
  const see = (label, value) => (log.push(label), value);
  const spy = (x) => see("callback", x + 1);
  const own = (source) => see("own", [...source]);
  function* numbers() { try { for (const x of [2, 2, 5, 4]) yield see("pull", x); } finally { see("closed"); } }
  const spied = s.map(see("spied", spy)), both = s.flow(spied, s.skip(see("both", 1))), total = s.flow(both, s.sum);
  const lazy = s.pipe(see("lazy", [5, 6, 7]), spied), digits = s.range(see("digits", 4));
  const page = (n) => s.flow(s.skip(n), s.take(see("page", 2)));
  function lazyOver(items) { see("lazyOver"); return s.filter(spy)(items); }
  try { log.push(${text}); } catch (error) { log.push(error.name); }`;

describe("calls that are nested at random", (test) => {
  test("do the same things in the same order after the plugin", () => {
    const numRuns = Number(process.env.RUNS ?? 1000);
    let changed = 0;
    const holds = fc.property(expression, (text) => {
      const { code } = rewrite(moduleOf(text));
      if (!code.includes(text)) changed++;
      assert.deepEqual(evaluate(code).log, evaluate(moduleOf(text)).log);
    });
    fc.assert(holds, { numRuns, seed: Number(process.env.SEED ?? 1) });
    assert.ok(changed > numRuns / 2, `Only ${changed} were rewritten.`);
  });
});
