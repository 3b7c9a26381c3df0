import assert from "node:assert/strict";
import { once } from "node:events";
import {
  collect,
  count,
  find,
  first,
  fromCursorPages,
  fromPages,
  fromSlices,
  iter,
  last,
  nth,
  pipe,
  stepBy,
} from "stridewise/async";
import { strict } from "../async/timing.js";
import { describe } from "../support/describe.js";
import { recipe } from "../docs/recipe.js";
import { withServer } from "../docs/withServer.js";

const rowsOf = (start, end) => Array.from({ length: end - start }, (_, at) => start + at);

/** The page that each kind of server returns for a request past the end. `pages` is the number of pages that it has. */
const PAST_THE_END = { empties: (page) => page, repeats: (_, pages) => pages - 1, wraps: () => 0, refuses: () => -1 };

function numbered(length, kind, cap = 100) {
  return ({ page, size }) => {
    const width = Math.min(size, cap);
    const pages = Math.ceil(length / width);
    const start = width * (page < pages ? page : PAST_THE_END[kind](page, pages));
    return start < 0 ? 400 : { items: rowsOf(start, Math.min(length, start + width)), total: length };
  };
}

const sliced =
  (length) =>
  ({ offset, limit }) => ({ items: rowsOf(offset, Math.min(length, offset + Math.min(limit, 100))), total: length });

/** Ways to read `length` rows, each with its expected result. */
const readsOf = (length) => [
  [collect, rowsOf(0, length)],
  [count, length],
  [last, length - 1],
  [nth(length - 5), length - 5],
  [nth(5010), undefined],
  [(source) => pipe(source, stepBy(250), collect), rowsOf(0, length).filter((row) => row % 250 === 0)],
];

/** Each read's outcome: "right", "wrong", or the error. */
async function outcomesOf(source, length) {
  const outcomes = [];
  for (const [read, expected] of readsOf(length)) {
    const judge = (result) => (String(result) === String(expected) ? "right" : "wrong");
    outcomes.push(await read(source).then(judge, ({ message }) => /caps|no end|HTTP \d+/.exec(message)[0]));
  }
  return outcomes.join(", ");
}

const ALL_RIGHT = "right, right, right, right, right, right";

/** Checks that an early exit returns the right row, and requests nothing after that row's page of 100. */
async function assertLeavesEarly(source, log) {
  log.length = 0;
  assert.deepEqual([await first(source), log.length], [0, 1]);
  assert.deepEqual(
    [
      await pipe(
        source,
        find((row) => row === 120),
      ),
      log.length,
    ],
    [120, 3],
  );
}

function pagesOf(get, { pageSize = 100, total, tells }) {
  const fetchPage = (page) => get({ page, size: pageSize }).then((answer) => (tells ? answer : answer.items));
  return fromPages({ pageSize, total, fetchPage });
}

describe(
  "numbered pages over HTTP",
  strict((test) => {
    for (const [kind, length, known, expected] of [
      ...Object.keys(PAST_THE_END).flatMap((kind) => [230, 300].map((n) => [kind, n, { total: n }, ALL_RIGHT])),
      ["repeats", 300, { tells: true }, ALL_RIGHT],
      ["wraps", 230, { tells: true }, ALL_RIGHT],
      ["refuses", 230, { tells: true }, "right, right, right, right, HTTP 400, right"],
      ["empties", 430, {}, ALL_RIGHT],
      ["repeats", 430, {}, "right, caps, caps, right, caps, caps"],
      ["wraps", 30, {}, "right, right, right, right, caps, right"],
      ["refuses", 430, {}, "right, HTTP 400, HTTP 400, right, HTTP 400, HTTP 400"],
    ]) {
      test(`${length} rows, from a server that ${kind} past the end, with ${JSON.stringify(known)}`, () =>
        withServer(numbered(length, kind), async ({ get }) => {
          assert.equal(await outcomesOf(pagesOf(get, known), length), expected);
        }));
    }

    test("a server that caps the page size gives no wrong row where there is a total", () =>
      withServer(numbered(730, "empties"), async ({ get }) => {
        for (const known of [{ total: 730 }, { tells: true }]) {
          const source = pagesOf(get, { pageSize: 500, ...known });
          assert.equal(await outcomesOf(source, 730), "caps, right, caps, caps, right, caps");
        }
      }));

    test("a server that wraps to a full page has no end to count to", () =>
      withServer(numbered(430, "wraps"), async ({ get, log }) => {
        await assert.rejects(count(pagesOf(get, {})), /found no end .* repeat its first or last page/);
        assert.ok(log.length <= 50);
      }));

    test("the recipe for several pages at a time keeps their order, and hangs up at an early exit", () => {
      const [held, pageOf] = [
        [],
        (page) => rowsOf(100 * page - 100, Math.max(100 * page - 100, Math.min(950, 100 * page))),
      ];
      let answer = ({ page }, response) => {
        // Hold the responses until four pages have been requested, then send them in reverse order.
        if (held.push([page, response]) < 4) return;
        answer = ({ page }) => pageOf(page);
        for (const [page, response] of held.splice(0).reverse()) response.end(JSON.stringify(pageOf(page)));
      };
      return withServer(
        (query, response) => answer(query, response),
        async ({ url, log }) => {
          const source = (await recipe("inParallel")).inParallel(url);
          assert.deepEqual(await collect(source), rowsOf(0, 950));
          assert.ok(log.every(({ page }) => page <= 10 + 1 + 4));
          const hangUps = [];
          answer = ({ page }, response) => {
            if (page > 4) return [];
            if (page > 1) hangUps.push(once(response, "close"));
            else held.push(response);
            if (held.length + hangUps.length === 4) held[0].end("[7]");
          };
          assert.equal(await first(source), 7);
          assert.equal((await Promise.all(hangUps)).length, 3);
        },
      );
    });

    test("the recipe for a 400 past the end", () => {
      const answer = ({ page, per_page: size }) => numbered(400, "refuses")({ page: page - 1, size }).items ?? 400;
      return withServer(answer, async ({ url, log }) => {
        const source = (await recipe("numbered")).numbered(url);
        await assertLeavesEarly(source, log);
        assert.equal(await outcomesOf(source, 400), ALL_RIGHT);
      });
    });
  }),
);

describe(
  "offsets over HTTP",
  strict((test) => {
    test("a server that caps the limit gives every row, with a total or without", () =>
      withServer(sliced(730), async ({ get }) => {
        for (const { total, tells } of [{ total: 730 }, { tells: true }, {}]) {
          const fetchSlice = (offset, limit) => get({ offset, limit }).then((all) => (tells ? all : all.items));
          assert.equal(await outcomesOf(fromSlices({ sliceSize: 500, total, fetchSlice }), 730), ALL_RIGHT);
        }
      }));

    test("the recipe for retries tries again after a 503, and not after a 404", () => {
      const statuses = [503, 503, 0, 429, 0, 404];
      return withServer(
        (query) => statuses.shift() || sliced(150)(query),
        async ({ url, log }) => {
          const source = (await recipe("patient")).patient(url, 1);
          assert.deepEqual(await collect(source), rowsOf(0, 150));
          await assert.rejects(collect(source), /offset 0: HTTP 404/);
          assert.deepEqual(
            log.map(({ offset }) => offset),
            [0, 0, 0, 100, 100, 0],
          );
          await assertLeavesEarly(source, log);
        },
      );
    });
  }),
);

describe(
  "cursors over HTTP",
  strict((test) => {
    for (const relation of ['rel="next"', "rel=next", 'rel="next last"', 'title="a, <b>"; REL="Next"']) {
      test(`the recipe for a Link header, with ${relation}`, () => {
        function answer({ after = 0 }, response) {
          const next = after + 100 < 230 ? `, </?after=${after + 100}>; ${relation}` : "";
          response.setHeader("link", `</?after=0>; rel="first"${next}, </?after=200>; rel="next-archive"`);
          return rowsOf(after, Math.min(230, after + 100));
        }
        return withServer(answer, async ({ url, log }) => {
          const source = (await recipe("linked")).linked(url);
          await assertLeavesEarly(source, log);
          assert.equal(await outcomesOf(source, 230), ALL_RIGHT);
        });
      });
    }

    test("the recipe for a Link header, where there is none", () =>
      withServer(
        () => [1, 2],
        async ({ url }) => assert.deepEqual(await collect((await recipe("linked")).linked(url)), [1, 2]),
      ));

    test("the recipe for a scroll token", () => {
      let place;
      function answer({ scroll }) {
        const start = scroll === 7 ? place : 0;
        return { items: rowsOf(start, (place = Math.min(430, start + 100))), scroll: "7" };
      }
      return withServer(answer, async ({ url, log }) => {
        const source = (await recipe("scrolled")).scrolled(url);
        await assertLeavesEarly(source, log);
        assert.equal(await outcomesOf(source, 430), ALL_RIGHT);
      });
    });

    test("a server that does not know the parameter is not read for ever", () =>
      withServer(
        ({ after = 0 }) => ({ items: [after], next: after + 1 }),
        async ({ get, log }) => {
          await assert.rejects(collect(fromCursorPages((cursor = 0) => get({ cursor }))), /next is 1 again/);
          assert.equal(log.length, 2);
        },
      ));

    test("closing a pass hangs up on the server", () => {
      let stall;
      const stalled = new Promise((resolve) => (stall = resolve));
      return withServer(
        (_, response) => stall(response),
        async ({ get }) => {
          const handle = iter(fromCursorPages((_, signal) => get({}, signal)));
          const pending = handle.next();
          await Promise.all([once(await stalled, "close"), handle.return()]);
          assert.equal((await pending).done, true);
        },
      );
    });
  }),
);
