import { checkResult } from "../core/checks.js";
import { isEnd } from "../core/cursor.js";
import { checkAttached, EMPTY } from "../core/cursors/arrayCursor.js";
import { advance, each, type Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Reads the array or typed array in the variable `items`, live. */
export function fromArray(program: Program, items: string, index = program.variable("0")): Emitter {
  const ranOut = program.variable("false");
  program.defer(`if (${ranOut}) ${program.bind(checkAttached)}(${items});`);
  return byIndex(index, `${items}.length`, `${items}[${index}]`, `${ranOut} = true;`);
}

/** Reads the unread `Progression` in the variable `range`. */
export function fromProgression(program: Program, range: string): Emitter {
  const field = (access: string): string => program.variable(`${program.bind(unboxed)}(${range}.${access})`);
  const [start, step, length, index] = [field("start"), field("step"), field("bound()"), program.variable("0")];
  return byIndex(index, length, `${start} + ${index} * ${step}`);
}

/** Once any range has held a fraction, V8 gives the fields of all as floats, which would slow every callback's `%`. */
function unboxed(value: number): number {
  return Object.is(value | 0, value) ? value | 0 : value;
}

function byIndex(index: string, length: string, value: string, atEnd = ""): Emitter {
  const left = `Math.max(0, ${length} - ${index})`;
  return {
    open: "",
    cursors: [],
    pull: (item, end) => `if (!(${index} < ${length})) { ${atEnd} ${end} } ${item} = ${value}; ${index}++;`,
    advance: (n, passed) => `${index} += ${passed} = Math.min(${n}, ${left}); if (${passed} < ${n}) { ${atEnd} }`,
    bound: () => left,
  };
}

/** Reads the cursor in the variable `cursor`, from the end that the expression `back` selects. */
export function fromAnyCursor(program: Program, cursor: string, back = "false"): Emitter {
  return {
    open: "",
    cursors: [cursor],
    pull: (item, end) => `if (${program.bind(isEnd)}(${item} = ${cursor}.pull(${back}))) { ${end} }`,
    advance: (n, passed) => `${passed} = ${cursor}.advance(${n});`,
    bound: (side) => `${cursor}.bound(${side})`,
  };
}

/** The same for an `ArrayCursor` that others read too. Its step forward is spelt out, to have call sites of its own. */
export function fromArrayCursor(program: Program, cursor: string, back: string): Emitter {
  const [any, items] = [fromAnyCursor(program, cursor, back), `${cursor}.source`];
  return {
    ...any,
    pull: (item, end) => `
      if (!${back} && ${cursor}.front < ${cursor}.limit && ${cursor}.front < ${items}.length) {
        ${item} = ${items}[${cursor}.front++];
      } else ${any.pull(item, end)}`,
  };
}

/** The same for a `ForeignCursor`. */
export function fromForeignCursor(program: Program, cursor: string, back = "false"): Emitter {
  const any = fromAnyCursor(program, cursor, back);
  return {
    ...any,
    pull(item, end) {
      const result = program.name();
      return `
        if (!${back} && ${cursor}.live) {
          ${cursor}.live = false;
          const ${result} = ${cursor}.next.call(${cursor}.source);
          if (typeof ${result} !== "object" || ${result} === null) ${program.bind(checkResult)}(${result});
          if (${result}.done) { ${end} }
          ${cursor}.taken++;
          ${item} = ${result}.value;
          ${cursor}.live = true;
          if (${cursor}.closing) ${cursor}.close();
        } else ${any.pull(item, end)}`;
    },
  };
}

export const MAY_BE_TYPED = true;

export interface Either extends Emitter {
  /** An expression. Where it holds, `asArray` will do. */
  readonly isArray: string;
  readonly asArray: Emitter;
  /** Statements that begin on `items` if the expression `test` holds, and else on the cursor that `opening` gives. */
  readonly start: (test: string, items: string, opening: string) => string;
}

/** Reads what only a run shows to be an array or not. An engine drops the branch that is never taken. */
export function fromEither(program: Program, mayBeTyped: boolean): Either {
  const empty = program.bind(EMPTY);
  const [items, index, cursor] = [program.variable(), program.variable("0"), program.variable(empty)];
  const array = mayBeTyped ? fromArray(program, items, index) : byIndex(index, `${items}.length`, `${items}[${index}]`);
  const other = fromAnyCursor(program, cursor);
  const isArray = `${items} !== undefined`;
  const choose = (ifArray: string, otherwise: string): string => `if (${isArray}) { ${ifArray} } else { ${otherwise} }`;
  return {
    open: "",
    cursors: [cursor],
    isArray,
    asArray: array,
    start: (test, source, opening) =>
      `if (${test}) { ${items} = ${source}; ${index} = 0; } else { ${items} = undefined; ${cursor} = ${opening}; }`,
    pull: (item, end) => choose(array.pull(item, end), other.pull(item, end)),
    each: (item, body, end) => choose(each(array, item, body, end), each(other, item, body, end)),
    advance: (n, passed) => choose(advance(program, array, n, passed), advance(program, other, n, passed)),
    bound: (side) => `(${isArray} ? ${array.bound(side)} : ${other.bound(side)})`,
  };
}
