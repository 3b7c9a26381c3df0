import assert from "node:assert/strict";
import fc from "fast-check";
import * as stridewise from "stridewise";
import { randomPace, seededRandom, strict, ticks } from "../async/timing.js";
import { describe } from "../support/describe.js";
import {
  assertInStep,
  assertSettled,
  asyncEntry,
  asyncToolkit,
  FORWARD_KINDS,
  lib,
  outcomeOf,
  withAsyncForm,
} from "./asyncHarness.js";
import { anyChain, anyItems, seeded } from "./chains.js";
import { CALLBACK_ERROR, SOURCE_ERROR, stepOf, toolkit } from "./harness.js";

// Omits stages that need special items, never end, multiply the length, or may stay open by design.
const stages = withAsyncForm("stage").filter(
  (entry) => !(entry.input || entry.endless || entry.buffers || entry.lends || entry.opensAtOnce || entry.oneShot),
);
const anyLinks = anyChain(stages, { minLength: 2, maxLength: 4 });
const anyKind = fc.constantFrom(...FORWARD_KINDS);

/** The async-only stages, each set up to pass its items through unchanged. */
const READING_AHEAD = {
  prefetch: () => lib.prefetch(2),
  mapConcurrent: (t) =>
    lib.mapConcurrent(
      3,
      t.spy((item) => item),
    ),
  merge: (t) => (source) => lib.merge([t.source([]), source]),
  bufferedMapConcurrent: (t) =>
    lib.mapConcurrent(
      2,
      t.spy((item) => item),
      { buffer: 2 },
    ),
  flatMapConcurrent: (t) =>
    lib.flatMapConcurrent(
      1,
      t.spy((item) => t.source([item])),
    ),
  chunksTimeout: () => lib.flow(lib.chunksTimeout(3, 0), lib.flatten),
  rateLimit: () => lib.rateLimit(1000, 1),
  timeout: () => lib.timeout(60_000),
  withSignal: () => lib.withSignal(new AbortController().signal),
};

function build(links, kind, items, faults, seed, between = () => []) {
  const t = seed === undefined ? toolkit(kind, faults) : asyncToolkit(kind, faults, randomPace(seededRandom(seed)));
  const source = t.source(items);
  const steps = links.flatMap((link, at) =>
    seed === undefined ? [link.step(t)] : [stepOf(asyncEntry(link.entry), link.index, t, lib), ...between(t, at)],
  );
  return { t, apply: () => stridewise.pipe(source, ...steps) };
}

const anyFault = fc.oneof(
  fc.constant({}),
  fc.record({ failCall: fc.nat(12) }),
  fc.record({ failAt: fc.tuple(fc.nat(1), fc.nat(8)) }),
);

describe(
  "random async pipelines",
  strict((test) => {
    test("answer each step as the sync pipeline does", () => {
      const anyScript = fc.array(fc.constantFrom("next", "next", 1, 2, 5, Infinity), { maxLength: 8 });
      const check = (links, kind, items, faults, seed, script) =>
        assertInStep(
          build(links, kind, items, faults),
          build(links, kind, items, faults, seed),
          [...script, "return"],
          true,
        );
      return fc.assert(
        fc.asyncProperty(anyLinks, anyKind, anyItems, anyFault, fc.nat(), anyScript, check),
        seeded(1000),
      );
    });

    test("that read ahead lose no item and leave nothing open, whenever they fail, abort or are left", () => {
      const anyNames = fc.array(fc.constantFrom(...Object.keys(READING_AHEAD)), { minLength: 1, maxLength: 3 });
      const anyExit = fc.record({ how: fc.constantFrom("stay", "take", "return", "abort"), when: fc.nat(20) });

      async function check(links, kind, items, faults, seed, names, { how, when }) {
        const expected = stridewise.collect(build(links, kind, items, {}).apply());
        const { t, apply } = build(links, kind, items, faults, seed, (t, at) =>
          names[at] ? [READING_AHEAD[names[at]](t)] : [],
        );
        const controller = new AbortController();
        const handle = lib.iter(
          lib.pipe(
            apply(),
            lib.when(how === "abort", lib.withSignal(controller.signal)),
            lib.when(how === "take", lib.take(when)),
          ),
        );
        const seen = [];
        const reading = outcomeOf(() => lib.forEach((item) => seen.push(item))(handle));
        await ticks(when + 1);
        if (how === "return") await handle.return().catch((error) => assert.equal(error, CALLBACK_ERROR));
        controller.abort(SOURCE_ERROR);
        const { error } = await reading;
        assert.ok([undefined, SOURCE_ERROR, CALLBACK_ERROR].includes(error), error);
        const length = error || how === "return" ? seen.length : how === "take" ? when : Infinity;
        assert.deepEqual(seen, expected.slice(0, length));
        await assertSettled(t);
      }
      return fc.assert(
        fc.asyncProperty(anyLinks, anyKind, anyItems, anyFault, fc.nat(), anyNames, anyExit, check),
        seeded(1000),
      );
    });
  }),
);
