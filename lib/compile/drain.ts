import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH, MAX_RESERVED } from "../core/bounds.js";
import { begin, forAll, UNKNOWN, type Emitter } from "./emitter.js";
import type { Place } from "./operation.js";

/** Statements that set the variable `items` to an array of all the items, unless they are known not to fit in one. */
export function drain(place: Place, items: string): string {
  const { program, source, name } = place;
  const bound = source.bound(LOWER_WITHOUT_SCAN);
  return gather(place, items, bound === UNKNOWN ? bound : program.call("checkSize", name, bound, MAX_ARRAY_LENGTH));
}

/** The same with no refusal. The array is a copy of a span, or else is made at the size of the expression `expected`. */
export function gather({ program, source }: Place, items: string, expected: string): string {
  const [block, item, size, length] = [program.name(), program.name(), program.name(), program.name()];
  if (expected === UNKNOWN && !source.copy)
    return `${items} = []; ${forAll(program, source, `${items}.push(${item});`, item)}`;
  const fill = (reserved: string, unread: Emitter): string => `
    ${items} = new Array(Math.min(${reserved}, ${MAX_RESERVED}) | 0);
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
