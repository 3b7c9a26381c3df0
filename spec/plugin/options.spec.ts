import assert from "node:assert/strict";
import stridewise from "stridewise/plugin";
import { describe } from "../support/describe.js";

describe("the plugin's options", (test) => {
  for (const [options, message] of [
    [true, "options must be an object such as { report: true }, got true"],
    [null, "options must be an object such as { report: true }, got null"],
    [{ includes: "src/**" }, 'an option must be include, exclude or report, got "includes"'],
    [{ include: 5 }, "include must be a glob, a RegExp or an array of those, got 5"],
    [{ exclude: ["a", () => true] }, "exclude must be a glob, a RegExp or an array of those, got [object Function]"],
    [{ report: "all" }, 'report must be a boolean or a function, got "all"'],
  ]) {
    test(message, () => {
      for (const [name, make] of Object.entries(stridewise)) {
        const args = name === "next" ? [{}, options] : [options];
        assert.throws(() => make(...args), new TypeError(`stridewise.${name}: ${message}`));
      }
    });
  }
});
