import { begin, forAll, UNKNOWN, type Emitter } from "./emitter.js";
import type { Place } from "./operation.js";
import { fittingSize, reserved } from "./sizeChecks.js";

/**
 * Statements that collect all the items into the variable `items`, or throw if they are known not to fit in an array.
 */
export function drain(place: Place, items: string): string {
  return gather(place, items, fittingSize(place.program, place.source, place.name));
}

/** Like `drain`, without the size check. It copies a span if it can, or else fills an array of length `expected`. */
export function gather({ program, source }: Place, items: string, expected: string): string {
  const [block, item, size, length] = [program.name(), program.name(), program.name(), program.name()];
  if (expected === UNKNOWN && !source.copy)
    return `${items} = []; ${forAll(program, source, `${items}.push(${item});`, item)}`;
  const fill = (wanted: string, unread: Emitter): string => `
    ${items} = new Array(${reserved(wanted)});
    let ${length} = 0;
    ${forAll(program, unread, `${items}[${length}++] = ${item};`, item)}
    if (${length} < ${items}.length) ${items}.length = ${length};`;
  if (!source.copy) return `{ ${fill(expected, source)} }`;
  return `
    ${block}: {
      const ${size} = ${expected};
      ${begin(source, `{ ${items} = []; break ${block}; }`)}
      if (!(${items} = ${source.copy()})) { ${fill(size, { ...source, begin: undefined })} }
    }`;
}
