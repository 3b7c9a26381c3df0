import type { Deque } from "../../common/buffers/deque.js";
import { advance, begin, either, handedOn, over, resized, type Emitter } from "../../compile/emitter.js";
import { COUNT } from "../../compile/parameters.js";
import { membersOf } from "../../compile/program.js";
import { checkRoom } from "../../compile/sizeChecks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { FRONT_PRIORITY } from "../../core/traits.js";
import { RELIED, type Input, type SitePlace, type SiteRecord } from "./ends.js";
import { counting, stageEnds, taking, yes } from "./stageEnds.js";

/** With an exact size, `skipLast` is a `take`. Otherwise it stays `count` items behind its source. */
export const skipLast: SiteRecord<Input> = {
  parameters: [COUNT],
  doubles: true,
  fuse(place, count) {
    const { program, source } = place;
    const [isExact, left] = [program.variable(), program.variable()];
    const chosen = either(program, isExact, taking(place, source, left), lagging(place, count));
    const without = resized(source, (size) => program.call("sizeWithout", size, count));
    const emitter: Emitter = {
      ...chosen,
      ...over(source),
      begin: (end) => `
        ${left} = ${count} ? ${source.bound(RELIED)} : ${source.bound(LOWER)};
        ${isExact} = ${left} === ${source.bound(UPPER)};
        ${left} = ${program.call("sizeWithout", left, count)};
        ${begin(chosen, end)}`,
      hint: handedOn(source, (n) => `${n} + ${count}`),
      bound: (side) => `(${isExact} === undefined ? ${without(side)} : ${chosen.bound(side)})`,
    };
    return { source: emitter, ends: stageEnds({ ...place, emitter }, { ...counting(place), [FRONT_PRIORITY]: yes }) };
  },
};

function lagging({ program, source, name }: SitePlace, count: string): Emitter {
  const deque = program.variable();
  const held = membersOf<Deque<unknown>>(deque);
  const missing = `${count} - ${held("size")}`;
  function fill(length: string, end: string): string {
    const item = program.name();
    return `
      ${checkRoom(program, source, name, length)}
      while (${held("size")} < ${length}) { let ${item}; ${source.pull(item, end)} ${held("push")}(${item}); }`;
  }
  return {
    ...over(source),
    begin: (end) => `${deque} = new ${program.call("Deque")}; ${begin(source, end)}`,
    pull: (item, end) => `${fill(`${count} + 1`, end)} ${item} = ${held("shift")}();`,
    advance(n, passed) {
      const [block, rest, moved] = [program.name(), program.name(), program.name()];
      // An item counts as skipped only if `count` more follow it.
      return `
        const ${rest} = ${n} - ${held("drop")}(${n});
        let ${moved} = 0;
        if (${rest} > 0) { ${advance(program, source, rest, moved)} }
        ${block}: if (${moved} === ${rest}) { ${fill(count, `break ${block};`)} }
        ${passed} = ${program.call("sizeWithout", `${n} - ${rest} + ${moved}`, missing)};`;
    },
    bound: resized(source, (size) => program.call("sizeWithout", size, missing)),
  };
}
