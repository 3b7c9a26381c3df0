import assert from "node:assert/strict";
import { chain, cycle, filter, flatMap, flatten, iter, map, mergeSorted, pipe, rev } from "stridewise";
import { compile } from "stridewise/compile";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";

describe("a callback that closes its own iterator", (test) => {
  const pipelines = {
    flatMap: (quit, part) => flatMap(() => (quit(), part))([1, 2]),
    "flatMap from the back": (quit, part) => rev(flatMap(() => (quit(), part))([1, 2])),
    "compiled flatMap": (quit, part) => compile(flatMap(() => (quit(), part)))([1, 2]),
    "map before flatten": (quit, part) => flatten(map(() => (quit(), part))([1, 2])),
    "map before mergeSorted": (quit, part) => mergeSorted(map(() => (quit(), part))([1, 2])),
    "a part as it opens": (quit, part) => chain({ [Symbol.iterator]: () => (quit(), part[Symbol.iterator]()) })([]),
    "filter after chain": (quit, part) => filter((x) => x !== 0 || void quit())(chain(part)([0])),
    "filter after cycle": (quit, part) => {
      let calls = 0;
      return filter(() => calls++ > 0 || void quit())(cycle(part));
    },
    "the source as it produces": (quit, part) => ({
      [Symbol.iterator]() {
        const items = part[Symbol.iterator]();
        return { next: () => (quit(), items.next()), return: () => items.return() };
      },
    }),
  };
  for (const [name, make] of Object.entries(pipelines)) {
    test(`leaves nothing open: ${name}`, () => {
      const part = tracked([1, 2, 3]);
      const items = pipe(
        make(() => items.return(), part),
        iter,
      );
      items.next();
      assert.deepEqual([items.next().done, part.isOpen(), part.misuses], [true, false, []]);
    });
  }
});
