import { begin, forAll, UNKNOWN, type Emitter } from "./emitter.js";
import type { Place } from "./operation.js";
import { fittingSize, reserved } from "./sizeChecks.js";

/** Statements that set the variable `items` to an array of all the items, unless they are known not to fit in one. */
export function drain(place: Place, items: string): string {
  return gather(place, items, fittingSize(place.program, place.source, place.name));
}

/** The same with no refusal. The array is a copy of a span, or else is made at the size of the expression `expected`. */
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
