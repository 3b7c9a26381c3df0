import { checkResult } from "../core/checks.js";
import { isEnd } from "../core/cursor.js";
import { checkAttached, EMPTY } from "../core/cursors/arrayCursor.js";
import type { Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Reads the array or typed array in the variable `items`, live. */
export function fromArray(program: Program, items: string, index = program.variable("0")): Emitter {
  const ranOut = program.variable("false");
  program.defer(`if (${ranOut}) ${program.bind(checkAttached)}(${items});`);
  return byIndex(index, `${items}.length`, `${items}[${index}]`, `${ranOut} = true;`);
}

/** Reads the unread `Progression` in the variable `range`. */
export function fromProgression(program: Program, range: string): Emitter {
  const [start, step] = [program.variable(`${range}.start`), program.variable(`${range}.step`)];
  const index = program.variable("0");
  return byIndex(index, program.variable(`${range}.bound()`), `${start} + ${index} * ${step}`);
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
    bound: (side) => `${cursor}.bound("${side}")`,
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

interface Either extends Emitter {
  /** Statements that begin on `items` if the expression `isArray` holds, and else on the cursor that `opening` gives. */
  readonly start: (isArray: string, items: string, opening: string) => string;
}

/** Reads what only a run shows to be an array or not. An engine drops the branch that is never taken. */
export function fromEither(program: Program, mayBeTyped: boolean): Either {
  const empty = program.bind(EMPTY);
  const [items, index, cursor] = [program.variable(), program.variable("0"), program.variable(empty)];
  const array = mayBeTyped ? fromArray(program, items, index) : byIndex(index, `${items}.length`, `${items}[${index}]`);
  const other = fromAnyCursor(program, cursor);
  const choose = (ifArray: string, otherwise: string): string =>
    `if (${items} !== undefined) { ${ifArray} } else { ${otherwise} }`;
  return {
    open: "",
    cursors: [cursor],
    start: (isArray, source, opening) =>
      `if (${isArray}) { ${items} = ${source}; ${index} = 0; } else { ${items} = undefined; ${cursor} = ${opening}; }`,
    pull: (item, end) => choose(array.pull(item, end), other.pull(item, end)),
    advance: (n, passed) => choose(array.advance(n, passed), other.advance(n, passed)),
    bound: (side) => `(${items} !== undefined ? ${array.bound(side)} : ${other.bound(side)})`,
  };
}
