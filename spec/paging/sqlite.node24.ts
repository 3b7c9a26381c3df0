// Needs node:sqlite, so `npm run test:runtimes` runs it on Node 24:
//   node --import tsx spec/paging/sqlite.node24.ts
import assert from "node:assert/strict";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { isMain } from "../../examples/isMain.js";
import { describe } from "../support/describe.js";
import { recipe } from "../docs/recipe.js";

const ROWS = 100_000;

/** Creates a table with 1,000 events a day and gaps in its ids. Counts the row queries and the rows returned. */
function openEvents(DatabaseSync) {
  const sqlite = new DatabaseSync(":memory:");
  sqlite.exec(`
    CREATE TABLE events (id INTEGER PRIMARY KEY, day TEXT);
    WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < ${ROWS})
    INSERT INTO events SELECT 2 * i, date('2026-01-01', '+' || (i / 1000) || ' days') FROM n`);
  const db = { queries: 0, rows: 0, sqlite, prepare };
  function prepare(sql) {
    const statement = sqlite.prepare(sql);
    function all(...values) {
      const rows = statement.all(...values);
      db.queries++;
      db.rows += rows.length;
      return rows;
    }
    return { get: () => statement.get(), all };
  }
  return db;
}

const ids = S.mapPure((row) => row.id);

if (isMain(import.meta.url)) {
  const { DatabaseSync } = await import("node:sqlite");
  const { events, allEvents } = await recipe("events");

  describe("a table of SQLite", (test) => {
    test("is read by the manual's recipe in the queries that it names", () => {
      const db = openEvents(DatabaseSync);
      for (const [steps, expected, queries] of [
        [[S.count], ROWS, 0],
        [[ids, S.last], 199_998, 1],
        [[ids, S.stepBy(40_000), S.collect], [0, 80_000, 160_000], 3],
        [[ids, S.rev, S.take(2), S.collect], [199_998, 199_996], 1],
        [[ids, S.takeLast(2), S.collect], [199_996, 199_998], 1],
        [[ids, S.take(1000), S.sum], 999_000, 10],
      ]) {
        db.queries = 0;
        assert.deepEqual([S.pipe(events(db), ...steps), db.queries], [expected, queries]);
      }
    });

    test("gives no row that a page does not show, in either entry", async () => {
      const db = openEvents(DatabaseSync);
      const slice = db.prepare("SELECT id FROM events ORDER BY id LIMIT ? OFFSET ?");
      for (const [lib, total] of [S, A].flatMap((lib) => [[lib], [lib, ROWS]])) {
        const { chunks, collect, first, nth, skip, take } = lib;
        const source = lib.fromSlices({ sliceSize: 1000, total, fetchSlice: (at, limit) => slice.all(limit, at) });
        for (const [steps, queries, rows] of [
          [[skip(40), take(20), collect], 1, 20],
          [[first], 1, 1],
          [[chunks(20), nth(2)], 1, 20],
          [[take(2500), collect], 3, 2500],
          [[skip(9e6), take(20), collect], total ? 0 : 1, 0],
        ]) {
          db.queries = db.rows = 0;
          const result = await lib.pipe(
            source,
            lib.mapPure((row) => row.id),
            ...steps,
          );
          assert.deepEqual([db.queries, db.rows], [queries, rows]);
          assert.deepEqual(result, await lib.pipe(S.range(0, 2 * ROWS, 2), ...steps));
        }
      }
    });

    test("is bisected for a date", () => {
      const db = openEvents(DatabaseSync);
      assert.equal(S.partitionPoint((event) => event.day < "2026-03-01")(events(db)), 59_000);
      assert.ok(db.queries <= 17 && db.rows === db.queries, `${db.queries} queries for ${db.rows} rows`);
    });

    test("is counted without a total, in either entry", async () => {
      for (const lib of [S, A]) {
        const db = openEvents(DatabaseSync);
        const slice = db.prepare("SELECT id FROM events ORDER BY id LIMIT ? OFFSET ?");
        const source = lib.fromSlices({ sliceSize: 100, fetchSlice: (offset, limit) => slice.all(limit, offset) });
        assert.equal(await lib.count(source), ROWS);
        assert.ok(db.queries <= 22, `${db.queries} queries`);
      }
    });

    test("ends at its last row when rows go after the count", () => {
      const db = openEvents(DatabaseSync);
      const source = ids(events(db));
      db.sqlite.exec("DELETE FROM events WHERE id > 500");
      assert.deepEqual([S.collect(source).length, S.last(source), S.first(S.rev(source))], [251, 500, 500]);
    });

    test("is left after one query, by either recipe", async () => {
      const db = openEvents(DatabaseSync);
      assert.deepEqual([S.first(events(db)).id, (await A.first(allEvents(db))).id, db.queries], [0, 0, 2]);
    });

    test("is read by key without a miss while rows are deleted", async () => {
      const db = openEvents(DatabaseSync);
      const remove = db.sqlite.prepare("DELETE FROM events WHERE id = ?");
      const removed = A.inspect((event) => event.id % 1000 === 0 && remove.run(event.id));
      assert.deepEqual([await A.pipe(allEvents(db), removed, A.count), db.queries], [ROWS, 101]);
    });
  });
}
