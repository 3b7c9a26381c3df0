import assert from "node:assert/strict";
import { parseJson } from "../../examples/json.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";

const SPACES = ["", "", "", " ", "\n", "\r\n\t"];
const PIECES = ["a", "é", "😀", " ", "\u2028", "\x7f", "\ud800", "__proto__", "1", "\\u00E9", "\\ud83d", "\\u0000"];
const ESCAPES = Array.from('"\\/bfnrt', (char) => `\\${char}`);
const DAMAGE = [..."{}[],:\"\\/+-.eE019 \t\n\0\x1f\u00a0\ufeff\f'xun", "", "", "null", "\\u12"];

function randomDocument(roll, depth = 0) {
  const spaced = (text) => roll.pick(SPACES) + text + roll.pick(SPACES);
  const string = () => `"${roll.some(3, () => roll.pick([...PIECES, ...ESCAPES])).join("")}"`;
  const list = (make) => roll.some(4, make).join(",") || spaced("");
  const inner = () => randomDocument(roll, depth + 1);
  const numberParts = [
    ["", "-"],
    ["0", "7", "120", "9007199254740993"],
    ["", "", ".0", ".125"],
    ["", "", "e3", "E-02", "e+400"],
  ];
  const scalars = [() => roll.pick(["true", "false", "null"]), () => numberParts.map(roll.pick).join(""), string];
  const nested = [() => `[${list(inner)}]`, () => `{${list(() => `${spaced(string())}:${inner()}`)}}`];
  return spaced(roll.pick(depth < 3 ? [...scalars, ...nested, ...nested] : scalars)());
}

function damage(roll, text) {
  const at = roll.below(text.length + 1);
  return text.slice(0, at) + roll.pick(DAMAGE) + text.slice(at + roll.pick([0, 1, 1, 2, Infinity]));
}

/** Returns the parsed value and its JSON, which shows the order of keys, or else the kind of error. */
function outcome(parse, text) {
  try {
    const value = parse(text);
    return { value, written: JSON.stringify(value) };
  } catch (error) {
    return { refusal: error.name };
  }
}

function isRefusedByBoth(text) {
  const expected = outcome(JSON.parse, text);
  assert.deepEqual(outcome(parseJson, text), expected, `They differ on ${JSON.stringify(text)}`);
  return "refusal" in expected;
}

describe("the JSON example", (test) => {
  test("prints what it parsed", () => {
    assert.equal(run(process.execPath, ["--import", "tsx", "examples/json.ts", '{"a":[1e1]}']), "{ a: [ 10 ] }\n");
  });

  test("agrees with JSON.parse on random documents", () => {
    for (let seed = 0; seed < 2000; seed++) assert.ok(!isRefusedByBoth(randomDocument(dice(seed))));
  });

  test("agrees with JSON.parse on damaged documents, many of which are still valid", () => {
    let refused = 0;
    for (let seed = 0; seed < 5000; seed++) {
      const roll = dice(seed);
      if (isRefusedByBoth(damage(roll, randomDocument(roll)))) refused++;
    }
    assert.ok(refused > 2500 && refused < 4750, `${refused} were refused`);
  });

  test("refuses the usual near misses", () => {
    for (const text of ["", "01", "-", "1.", ".5", "+1", "1e", "[1,]", '{"a":1,}', "{a:1}", '"\\x41"', "nul", "1 2"]) {
      assert.ok(isRefusedByBoth(text));
    }
  });
});
