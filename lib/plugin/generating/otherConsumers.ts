import { begin, forAll, hint, passAll, pullAfter } from "../../compile/emitter.js";
import { finish } from "../../compile/loop.js";
import { fill } from "../../compile/operations/collectors.js";
import { COUNT, F, KEY } from "../../compile/parameters.js";
import { checkFits, fittingSize, reserved } from "../../compile/sizeChecks.js";
import type { SiteRecord } from "./ends.js";

const END = "break run;";

export const otherConsumers: Record<string, SiteRecord<string>> = {
  first: {
    fuse: ({ program, source }) => `${hint(source, "1")} ${forAll(program, source, "result = item; break run;")}`,
  },

  nth: {
    parameters: [COUNT],
    fuse({ program, source }, n) {
      const hinted = hint(source, `${n} + 1`);
      if (!source.advance) return hinted + forAll(program, source, `if (${n}-- === 0) { result = item; break run; }`);
      return `${hinted} ${begin(source, END)} let item; ${pullAfter(program, source, n, "item", END)} result = item;`;
    },
  },

  isEmpty: {
    fuse: ({ program, source }) => `
      result = true;
      ${hint(source, "1")}
      ${begin(source, END)}
      const one = 1;
      ${passAll(program, source, "one", END)}
      result = false;`,
  },

  join: {
    parameters: [
      {
        isOptional: true,
        check: (program, name, separator) => `
          if (${separator} === undefined) ${separator} = ",";
          if (typeof ${separator} !== "string") ${program.call("failType", name, '"separator"', '"a string"', separator)};`,
      },
    ],
    fuse: ({ program, source, name }, separator = '","') => `
      ${checkFits(program, source, name)}
      let gap = result = "";
      ${forAll(program, source, `result += \`\${gap}\${item ?? ""}\`; gap = ${separator};`)}`,
  },

  toObject: {
    fuse: (place) => fill(place, "{}", place.program.call("addToObject", "result", "item", place.name)),
  },

  unzip: {
    fuse({ program, source, name }) {
      const add = `${program.call("checkPair", name, "item")}; firsts[length] = item[0]; seconds[length++] = item[1];`;
      return `
        const size = ${reserved(fittingSize(program, source, name))}, firsts = new Array(size), seconds = new Array(size);
        let length = 0;
        ${forAll(program, source, add)}
        if (length < size) firsts.length = seconds.length = length;
        result = [firsts, seconds];`;
    },
  },

  eq: {
    parameters: [{ check: (program, name, other) => `${program.call("checkSource", name, other, '"other"')};` }],
    readsOthers: true,
    fuse(place, iterable) {
      const { program, reading, source } = place;
      const other = reading.iterable(iterable);
      const done = "break compared;";
      const compare = `let twin; ${other.pull("twin", done)} if (item !== twin && (item === item || twin === twin)) ${done}`;
      return `
        result = false;
        ${other.open}
        try {
          compared: {
            ${forAll(program, source, compare)}
            ${finish(place)}
            const one = 1;
            result = true;
            ${passAll(program, other, "one", done)}
            result = false;
          }
        } catch (error) { ${reading.abort(other.cursors, "error")} }
        ${reading.close(other.cursors)}`;
    },
  },

  foldBy: {
    parameters: [KEY, { check: (program, _name, init) => `${program.call("checkInit", init)};` }, F],
    // Mirrors `addToFold`, but calls `f` directly, so that V8 can inline it.
    fuse: (place, key, init, f) =>
      fill(
        place,
        "new Map()",
        `const key = ${key}(item), soFar = result.get(key);
        result.set(key, ${f}(soFar !== undefined || result.has(key) ? soFar : ${init}(), item))`,
      ),
  },
};
