import {
  byRef,
  collect,
  count,
  enumerate,
  iter,
  last,
  map,
  mapPure,
  nth,
  peekable,
  pipe,
  range,
  rangeFrom,
  rev,
  sizeHint,
  skip,
  stepBy,
  take,
  zip,
} from "stridewise";
import { same } from "../support/portable.js";
import { tracked } from "../support/tracked.js";

const evens = () => pipe(range(7), stepBy(2));

/**
 * Checks that the library works with the language's built-ins. Each gets a host, whose `realm` is another realm's
 * global object.
 */
export const language = {
  "Array.from, spread and for…of read a pipeline"() {
    const seen = [];
    for (const item of evens()) seen.push(item);
    same(seen, [0, 2, 4, 6]);
    same([...evens()], seen);
    same(Array.from(evens()), seen);
    same([...Uint8Array.from(evens())], seen);
    same(Math.max(...evens()), 6);
  },

  "destructuring pulls what it names and closes the source"() {
    const source = tracked(10);
    const [a, , c] = pipe(source, skip(1));
    same([a, c, source.taken(), source.counts.closed], [1, 3, 4, 1]);
  },

  "Map, Set and Object.fromEntries take pipelines"() {
    same(new Map(enumerate("ab")).get(1), "b");
    same(new Set(evens()).size, 4);
    same(Object.fromEntries(pipe("ab", zip(rangeFrom(1)))).b, 2);
  },

  "yield* delegates to a pipeline, and passes return() on"() {
    const source = tracked(10);
    const outer = (function* () {
      yield* pipe(source, stepBy(3));
    })();
    same([outer.next().value, outer.next().value, outer.return().done], [0, 3, true]);
    same(source.counts.closed, 1);
  },

  "using closes a handle"() {
    for (const open of [iter, peekable]) {
      const source = tracked(10);
      {
        using handle = open(source);
        same([pipe(handle, byRef, take(2), collect), source.counts.closed], [[0, 1], 0]);
      }
      same(source.counts.closed, 1);
    }
  },

  "matchAll, URLSearchParams, Intl.Segmenter and arguments are sources"() {
    same(
      pipe(
        "a1b22c333".matchAll(/\d+/g),
        map(([digits]) => digits),
        skip(1),
        collect,
      ),
      ["22", "333"],
    );
    same(last(new URLSearchParams("a=1&b=2")), ["b", "2"]);
    same(count(new Intl.Segmenter("en").segment("e\u0301a")), 2);
    (function () {
      // eslint-disable-next-line prefer-rest-params -- It is the source under test.
      same(pipe(arguments, rev, collect), [2, 1]);
    })(1, 2);
  },

  "iterables from another realm are sources"({ realm }) {
    same(realm.Array === Array, false);
    const sources = [realm.Array.of(1, 2, 3), realm.Int32Array.of(1, 2, 3), new realm.Set([1, 2, 3])];
    for (const source of sources) {
      same(
        [pipe(source, stepBy(2), collect), pipe(source, rev, collect), last(source), count(source)],
        [[1, 3], [3, 2, 1], 3, 3],
      );
    }
    same(pipe(new realm.String("a😀b"), nth(1)), "😀");
    same(pipe(new realm.Map([[1, 2]]).entries(), collect), [[1, 2]]);
  },

  "another realm reads a pipeline"({ realm }) {
    same(realm.Array.from(evens()), [0, 2, 4, 6]);
  },
};

/** For engines with iterator helpers. */
export const helpers = {
  "Iterator.from takes a pipeline and a handle, and closes them"() {
    same(Iterator.from(evens()).drop(1).toArray(), [2, 4, 6]);
    const source = tracked(10);
    same([Iterator.from(peekable(source)).find((x) => x > 1), source.counts.closed], [2, 1]);
  },

  "a helper's flatMap takes pipelines as parts"() {
    same(
      [1, 2]
        .values()
        .flatMap((n) => range(n))
        .toArray(),
      [0, 0, 1],
    );
  },

  "the helpers are sources, and are closed"() {
    const source = tracked(10);
    const doubled = Iterator.from(source).map((x) => x * 2);
    same([pipe(doubled, stepBy(2), take(3), collect), source.counts.closed], [[0, 4, 8], 1]);
  },
};

/** For browsers. */
export const dom = {
  "a NodeList and an HTMLCollection are sources with a size and a back end"({ document }) {
    const list = document.createElement("ul");
    for (const text of "abcde") list.appendChild(document.createElement("li")).textContent = text;
    for (const nodes of [list.querySelectorAll("li"), list.childNodes, list.children]) {
      same(
        pipe(
          nodes,
          stepBy(2),
          rev,
          mapPure((node) => node.textContent),
          collect,
        ),
        ["e", "c", "a"],
      );
      same(sizeHint(nodes), [5, 5]);
    }
  },
};
