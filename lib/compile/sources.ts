import { isEnd } from "../core/cursor.js";
import { EMPTY } from "../core/cursors/arrayCursor.js";
import type { Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Reads the array in the variable `items`, live. */
export function fromArray(program: Program, items: string): Emitter {
  return byIndex(program, `${items}.length`, (index) => `${items}[${index}]`);
}

/** Reads the unread `Progression` in the variable `range`. */
export function fromProgression(program: Program, range: string): Emitter {
  const [start, step] = [program.variable(`${range}.start`), program.variable(`${range}.step`)];
  return byIndex(program, program.variable(`${range}.bound()`), (index) => `${start} + ${index} * ${step}`);
}

function byIndex(program: Program, length: string, at: (index: string) => string): Emitter {
  const index = program.variable("0");
  const left = `Math.max(0, ${length} - ${index})`;
  return {
    open: "",
    cursors: [],
    pull: (item, end) => `if (!(${index} < ${length})) { ${end} } ${item} = ${at(index)}; ${index}++;`,
    advance: (n, passed) => `${index} += ${passed} = Math.min(${n}, ${left});`,
    bound: () => left,
  };
}

/** Reads the cursor that the expression `opening` gives, from the end that the expression `back` selects. */
export function fromOpened(program: Program, opening: string, back = ""): Emitter {
  const cursor = program.variable(program.bind(EMPTY));
  const ended = program.bind(isEnd);
  return {
    open: `${cursor} = ${opening};`,
    cursors: [cursor],
    pull: (item, end) => `if (${ended}(${item} = ${cursor}.pull(${back}))) { ${end} }`,
    advance: (n, passed) => `${passed} = ${cursor}.advance(${n});`,
    bound: (side) => `${cursor}.bound("${side}")`,
  };
}
