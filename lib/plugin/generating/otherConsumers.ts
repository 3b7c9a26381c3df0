import { begin, forAll, hint, passAll, pullAfter } from "../../compile/emitter.js";
import { fill } from "../../compile/operations/collectors.js";
import { checkedBy, F, KEY } from "../../compile/parameters.js";
import { checkFits } from "../../compile/sizeChecks.js";
import type { SiteRecord } from "./ends.js";

const END = "break run;";

export const otherConsumers: Record<string, SiteRecord<string>> = {
  first: {
    fuse: ({ program, source }) => `${hint(source, "1")} ${forAll(program, source, "result = item; break run;")}`,
  },

  nth: {
    parameters: [{ check: /* @__PURE__ */ checkedBy("checkCount", "n") }],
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
    fuse: (place) =>
      fill(place, "[[], []]", place.program.call("addToColumns", "result", "item", place.name), checkFits),
  },

  foldBy: {
    parameters: [KEY, { check: (program, _name, init) => `${program.call("checkInit", init)};` }, F],
    fuse: (place, key, init, f) =>
      fill(place, "new Map()", place.program.call("addToFold", "result", `${key}(item)`, "item", init, f)),
  },
};
