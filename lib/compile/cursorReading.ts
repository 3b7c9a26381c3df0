import { readsByIndex } from "../core/byIndex.js";
import { checkResult } from "../core/checks.js";
import { abortAll, closeAll } from "../core/closing.js";
import { END, isEnd, type Cursor } from "../core/cursor.js";
import { ArrayCursor, EMPTY } from "../core/cursors/arrayCursor.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import { open } from "../core/pipeline.js";
import { openPart } from "../core/reading/openPart.js";
import { Progression } from "../sources/progression.js";
import { each, either, type Emitter } from "./emitter.js";
import { membersOf, type Program } from "./program.js";
import { byIndex, fromArray, type Indexed, type Reading } from "./reading.js";
import * as loopHelpers from "./helpers.js";

/** Everything that a loop over cursors may call. */
export function cursorHelpers(): typeof loopHelpers & typeof engine {
  return { ...loopHelpers, ...engine };
}

const engine = {
  abortAll,
  ArrayCursor,
  checkResult,
  closeAll,
  EMPTY,
  END,
  ForeignCursor,
  isEnd,
  open,
  openPart,
  Progression,
  readsByIndex,
};

export type CursorHelper = keyof ReturnType<typeof cursorHelpers>;

type CursorProgram = Program<CursorHelper>;

/** Reads arrays by index, and every other source through the cursor that `pipe` would use. */
export function cursorReading(program: CursorProgram): Reading {
  return {
    iterable(source) {
      const test = program.variable();
      const cursor = program.variable(program.use("EMPTY"));
      const array = fromArray(program, source);
      return {
        ...either(program, test, array, fromAnyCursor(program, cursor)),
        open: `
          ${test} = ${program.call("readsByIndex", `${source}[Symbol.iterator]`, source)};
          if (!${test}) ${cursor} = ${program.call("open", source)};`,
        shortcut: { test, array },
      };
    },

    parts(name) {
      const [items, index, cursor] = [
        program.variable(),
        program.variable("0"),
        program.variable(program.use("EMPTY")),
      ];
      const [array, other] = [
        byIndex(index, `${items}.length`, (at) => `${items}[${at}]`),
        fromAnyCursor(program, cursor),
      ];
      const test = `${items} !== undefined`;
      return {
        ...either(program, test, array, other),
        each: (item, body, end) =>
          `if (${test}) { ${each(array, item, body, end)} } else { ${each(other, item, body, end)} }`,
        start: (part) => `
          if (Array.isArray(${part}) && ${part}[Symbol.iterator] === Array.prototype.values) {
            ${items} = ${part};
            ${index} = 0;
          } else {
            ${items} = undefined;
            ${cursor} = ${program.call("openPart", name, part)};
          }`,
      };
    },

    close: (cursors) => `${program.call("closeAll", `[${cursors.join(", ")}]`)};`,
    abort: (cursors, error) => `${program.call("abortAll", `[${cursors.join(", ")}]`, error)};`,
  };
}

/** Reads the cursor in the variable `cursor`, from the end that the expression `back` selects. */
export function fromAnyCursor(program: Program<"isEnd">, cursor: string, back = ""): Emitter {
  const member = membersOf<Cursor<unknown>>(cursor);
  return {
    open: "",
    cursors: [cursor],
    pull: (item, end) => `if (${program.call("isEnd", `${item} = ${member("pull")}(${back})`)}) { ${end} }`,
    advance: (n, passed, isUncounted) =>
      `${passed} = ${member("advance")}(${n}, ${back || "false"}${isUncounted ? ", true" : ""});`,
    bound: (side) => `${member("bound")}(${side})`,
    hint: (n) => `${member("hintLimit")}(${n});`,
  };
}

/** Reads the unread `Progression` in the variable `range`. */
export function fromProgression(program: Program, range: string): Indexed {
  const member = membersOf<Progression>(range);
  // Once any range has held a fraction, V8 stores these fields as floats in all ranges, which slows `%` in callbacks.
  const unboxed = (value: string): string => program.variable(program.call("unboxed", value));
  const [start, step, length] = [unboxed(member("start")), unboxed(member("step")), unboxed(`${member("bound")}()`)];
  const index = program.variable("0");
  return byIndex(index, length, (at) => `${start} + ${at} * ${step}`);
}

/** Reads an `ArrayCursor` that is shared with other readers. The forward pull is inlined, to get its own call sites. */
export function fromArrayCursor(program: CursorProgram, cursor: string, back: string): Emitter {
  const [any, member] = [fromAnyCursor(program, cursor, back), membersOf<ArrayCursor<unknown>>(cursor)];
  const [items, front] = [member("source"), member("front")];
  return {
    ...any,
    pull: (item, end) => `
      if (!${back} && !(${front} >= ${member("limit")}) && ${front} < ${items}.length) {
        ${item} = ${items}[${front}];
        ${front} += ${member("stride")};
      } else ${any.pull(item, end)}`,
  };
}

/** Like `fromArrayCursor`, for a `ForeignCursor`. */
export function fromForeignCursor(program: CursorProgram, cursor: string, back = "false"): Emitter {
  const [any, member] = [fromAnyCursor(program, cursor, back), membersOf<ForeignCursor<unknown>>(cursor)];
  return {
    ...any,
    pull(item, end) {
      const [result, live] = [program.name(), member("live")];
      return `
        if (!${back} && ${live}) {
          ${live} = false;
          const ${result} = ${member("next")}.call(${member("source")});
          if (typeof ${result} !== "object" || ${result} === null) ${program.call("checkResult", result)};
          if (${result}.done) { ${end} }
          ${member("taken")}++;
          ${item} = ${result}.value;
          ${live} = true;
          if (${member("closing")}) ${member("close")}();
        } else ${any.pull(item, end)}`;
    },
  };
}
