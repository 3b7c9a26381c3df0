import type { Emitter } from "../../compile/emitter.js";
import { byIndex, type Indexed } from "../../compile/reading.js";
import { LOWER } from "../../core/bounds.js";
import type { SiteProgram } from "./protocolReading.js";

/** Reads the array in the variable `items`. The loop owns that array, so `copy` may return it without copying. */
export function fromBuffer(program: SiteProgram, items: string): Emitter {
  const index = program.variable("0");
  return {
    ...byIndex(index, `${items}.length`, (at) => `${items}[${at}]`),
    copy: (n) => (n ? `${items}.slice(${index}, ${index} + ${n})` : `(${index} ? ${items}.slice(${index}) : ${items})`),
  };
}

/** Reads the remaining items of an indexed emitter from the back. */
export function reversedIndexed(program: SiteProgram, forward: Indexed): Emitter {
  const [index, length] = [program.variable("0"), program.variable("0")];
  return {
    ...byIndex(index, length, (at) => forward.at(`(${forward.length} - 1 - ${at})`)),
    begin: () => `${length} = ${forward.bound(LOWER)};`,
  };
}
