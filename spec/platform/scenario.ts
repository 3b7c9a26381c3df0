// Random pipelines that the library and the platform's iterator helpers can both run, and a log of all that they do.

/** A seeded source of whole numbers below a limit, by the Lehmer recurrence. */
function randomFrom(seed) {
  let state = ((Math.imul(seed, 0x9e3779b1) >>> 1) % 2147483646) + 1;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * limit);
  };
}

const ITEMS = [0, 1, 2, 3, 4, 5, 6, 7, undefined, null, NaN];
const COUNTS = [0, 1, 1, 2, 2, 3, 5, 1.5, Infinity];
const SOURCE_FAULTS = ["throws", "gives no object", "has a `done` that throws"];
const CLOSINGS = ["closes", "closes", "closes", "throws", "has no return()"];

export const STAGES = ["map", "filter", "take", "drop", "flatMap"];
export const ENDS = ["reduce", "some", "every", "find", "forEach", "toArray", "loop", "calls"];

/** Describes one run as plain data. */
export function makeScenario(seed) {
  const below = randomFrom(seed);
  const pick = (choices) => choices[below(choices.length)];
  const list = (length, make) => Array.from({ length }, make);
  const rarely = (limit) => (below(6) === 0 ? below(limit) : -1);
  const source = (limit) => ({
    items: list(below(limit), () => pick(ITEMS)),
    failAt: rarely(limit),
    fault: pick(SOURCE_FAULTS),
    closing: pick(CLOSINGS),
  });
  const callback = () => ({ modulus: 2 + below(3), failAt: rarely(5) });

  function stage() {
    const name = pick(STAGES);
    if (name === "take" || name === "drop") return { name, count: pick(COUNTS) };
    if (name !== "flatMap") return { name, ...callback() };
    return { name, ...callback(), parts: list(3, () => (below(12) === 0 ? pick(["text", 5, null]) : source(4))) };
  }

  function end() {
    const name = pick(ENDS);
    if (name === "calls") return { name, calls: list(1 + below(8), () => pick(["next", "next", "next", "return"])) };
    return { name, ...callback(), init: name === "reduce" ? pick([[], [1], [undefined]]) : [] };
  }

  const last = end();
  // Without a stage, calls would go straight to the source.
  return { source: source(10), stages: list(below(4) + (last.name === "calls" ? 1 : 0), stage), end: last };
}

class Planted extends Error {}

const weigh = (item) => (Number.isInteger(item) ? item : 1);

/** The result of each kind of callback. `map` returns an item unchanged if it is not an integer. */
const RESULTS = {
  map: (modulus, item) => (Number.isInteger(item) ? item + modulus : item),
  reduce: (modulus, total, item) => (weigh(total) * modulus + weigh(item)) % 101,
};
const remainder = (modulus, item) => weigh(item) % modulus;

/**
 * Runs a scenario and returns every pull, callback call, close, result and error, in order.
 *
 * @param call `call(name, source, ...args)` applies one operation.
 */
export function runScenario({ source, stages, end }, call) {
  const log = [];

  function plant(event) {
    log.push(`${event} throws`);
    throw new Planted(event);
  }

  function attempt(label, action) {
    try {
      log.push([label, action()]);
    } catch (error) {
      // Engines word their own errors differently, so log only the name.
      log.push([label, "fails", error instanceof Planted ? error.message : error.name]);
    }
  }

  function makeSource(label, { items, failAt, fault, closing }) {
    let index = 0;
    const iterator = {
      [Symbol.iterator]: () => iterator,
      next() {
        log.push(`${label} next`);
        if (index++ !== failAt) return { value: items[index - 1], done: index > items.length };
        if (fault === "throws") plant(`${label} next`);
        if (fault === "gives no object") return 5;
        return Object.defineProperty({}, "done", { get: () => plant(`${label} done`) });
      },
    };
    if (closing !== "has no return()") {
      iterator.return = () => {
        log.push(`${label} return`);
        return closing === "throws" ? plant(`${label} return`) : {};
      };
    }
    return iterator;
  }

  function makeCallback(label, { name, modulus, failAt, parts }) {
    let calls = 0;
    return function (...args) {
      // The platform adds an index, which the library does not.
      const seen = args.slice(0, name === "reduce" ? 2 : 1);
      log.push([label, this, ...seen]);
      if (calls++ === failAt) plant(label);
      if (!parts) return (RESULTS[name] ?? remainder)(modulus, ...seen);
      const part = parts[calls % parts.length];
      return part?.items ? makeSource(`${label} part ${calls}`, part) : part;
    };
  }

  let pipeline = makeSource("source", source);
  stages.forEach((stage, index) => {
    pipeline = call(stage.name, pipeline, stage.count ?? makeCallback(`${stage.name} ${index}`, stage));
  });
  log.push("built");

  if (end.name === "calls") {
    const iterator = pipeline[Symbol.iterator]();
    for (const method of end.calls) attempt(method, () => iterator[method]());
  } else if (end.name === "loop") {
    const goesOn = makeCallback("loop", end);
    attempt("result", () => {
      for (const item of pipeline) if (!goesOn(item)) break;
    });
  } else {
    const args = end.name === "toArray" ? [] : [makeCallback(end.name, end), ...end.init];
    attempt("result", () => call(end.name, pipeline, ...args));
  }
  return log;
}
