// Replays the cases that README.md describes. It imports nothing, so it runs in any engine against any build.

const isMultipleOf = (m) => (x) => x % m === 0;
const isNoMultipleOf = (m) => (x) => x % m !== 0;
const isBelow = (k) => (x) => x < k;
const packPair = ([a, b]) => a * 100 + b;

function* generate(items) {
  yield* items;
}

function makeSource(lib, [name, ...args]) {
  if (name === "array") return args[0];
  if (name === "generator") return generate(args[0]);
  if (name === "rangeFromTake") return lib.take(args[2])(lib.rangeFrom(args[0], args[1]));
  return lib[name](...args);
}

/** Maps each stage name in a case to the library's equivalent steps. */
const STAGES = {
  stepBy: (lib, n) => [lib.stepBy(n)],
  skip: (lib, n) => [lib.skip(n)],
  take: (lib, n) => [lib.take(n)],
  skipEvery: (lib, n) => [lib.skipEvery(n)],
  rev: (lib) => [lib.rev],
  map: (lib, a, b) => [lib.map((x) => x * a + b)],
  mapPure: (lib, a, b) => [lib.mapPure((x) => x * a + b)],
  filter: (lib, m) => [lib.filter(isNoMultipleOf(m))],
  filterMap: (lib, m) => [lib.filterMap((x) => (x % m !== 0 ? x + m : undefined))],
  enumerate: (lib) => [lib.enumerate, lib.mapPure(packPair)],
  zip: (lib, other) => [lib.zip(makeSource(lib, other)), lib.mapPure(packPair)],
  chain: (lib, other) => [lib.chain(makeSource(lib, other))],
  flatMap: (lib, m) => [lib.flatMap((x) => lib.repeatN(x, x % m))],
  takeWhile: (lib, k) => [lib.takeWhile(isBelow(k))],
  skipWhile: (lib, k) => [lib.skipWhile(isBelow(k))],
  mapWhile: (lib, k) => [lib.mapWhile((x) => (x < k ? x + 1 : undefined))],
  scan: (lib) => [lib.scan(0, (total, x) => total + x)],
  cycleTake: (lib, n) => [lib.cycle, lib.take(n)],
};

function makeStages(lib, stages) {
  return stages.flatMap(([name, ...args]) => STAGES[name](lib, ...args));
}

function makeConsumer(lib, [name, argument]) {
  if (name === "rfold") return lib.rfold(0, (hash, x) => (hash * 31 + x) % 9973);
  if (name === "cmp") return lib.cmp(argument);
  return argument === undefined ? lib[name] : lib[name](isMultipleOf(argument));
}

function callMethod(lib, handle, [name, ...args]) {
  if (name === "nextIf") return handle.nextIf(isNoMultipleOf(args[0]));
  if (name === "nextIfMap") return handle.nextIfMap((x) => [x / 3, undefined, lib.putBack(x + 1)][x % 3]);
  const result = handle[name](...args);
  if (name === "next" || name === "nextBack") return result.done ? undefined : result.value;
  return result;
}

/**
 * Returns steps that drop the items which a case's calls take from each end. Returns `undefined` if a `nextIfMap` call
 * rejects its item, because it may have replaced that item.
 */
function stepsForCalls(lib, calls) {
  let front = 0;
  let back = 0;
  for (const [[name, n], result] of calls) {
    if (name === "nextIfMap" && result === null) return undefined;
    if (name === "nth") front += n + 1;
    else if (name === "advanceBy") front += n;
    else if (name === "nthBack") back += n + 1;
    else if (name === "nextBack") back++;
    else if (name.startsWith("next") && result !== null) front++;
  }
  return [...(front > 0 ? [lib.skip(front)] : []), ...(back > 0 ? [lib.rev, lib.skip(back), lib.rev] : [])];
}

/** Formats a result for comparison. Unlike JSON, it keeps `undefined`, `null` and NaN distinct, and also 0 and −0. */
function show(value) {
  if (Array.isArray(value)) return `[${value.map(show).join()}]`;
  return Object.is(value, -0) ? "-0" : typeof value === "string" ? `"${value}"` : String(value);
}

/**
 * Throws an Error if the library's results differ from Rust's. The case first runs through its handle. If its calls
 * can be written as stages, it runs again as a single list of steps from the source to the consumer.
 *
 * @param lib The exports of the main entry.
 * @param apply Runs steps over a value: `pipe`, or `(x, ...steps) => compile(...steps)(x)`.
 */
export function replayCase(lib, testCase, apply = lib.pipe) {
  const { source, stages, back, handle, calls, end } = testCase;
  const build = (...more) => apply(makeSource(lib, source), ...makeStages(lib, stages), ...more);

  function fail(problem) {
    throw new Error(`${problem}, in ${JSON.stringify(testCase)}`);
  }

  function check(what, ours, theirs) {
    const [actual, expected] = [show(ours), show(theirs ?? undefined)];
    if (actual !== expected) fail(`${what} gave ${actual} and not ${expected}`);
  }

  function checkHint(index, [lower, upper], theirs) {
    const twin = lib[handle](build());
    for (const [call] of calls.slice(0, index)) callMethod(lib, twin, call);
    const left = [...twin].length;
    if (!(lower <= left && left <= upper)) fail(`call ${index} gave the hint [${lower},${upper}] for ${left} items`);
    if (lower < theirs[0] || upper > (theirs[1] ?? Infinity))
      fail(`call ${index} gave the loose hint [${lower},${upper}]`);
  }

  if (back && !build()[Symbol.iterator]()[lib.NEXT_BACK]) fail("the pipeline has no back end");

  const opened = lib[handle](build());
  calls.forEach(([call, expected], index) => {
    const result = callMethod(lib, opened, call);
    if (call[0] === "sizeHint") checkHint(index, result, expected);
    else check(`call ${index}`, result, expected);
  });
  check("the consumer", apply(opened, makeConsumer(lib, end[0])), end[1]);

  const dropping = stepsForCalls(lib, calls);
  if (dropping) check("the single list of steps", build(...dropping, makeConsumer(lib, end[0])), end[1]);
}

/** Parses the contents of a file of cases. */
export function parseCases(text) {
  return text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));
}
