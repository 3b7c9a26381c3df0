import { expectTypeOf } from "expect-type";
import * as S from "stridewise";
import * as A from "stridewise/async";

interface Row {
  id: number;
}
declare const rows: Row[];
declare const later: Promise<Row>[];
type Rows = AsyncIterable<Row>;

// fromSlices
expectTypeOf(S.fromSlices({ sliceSize: 9, fetchSlice: (at, n) => rows.slice(at, at + n) })).toEqualTypeOf<
  Iterable<Row>
>();
expectTypeOf(S.fromSlices({ sliceSize: 9, fetchSlice: () => ({ items: rows, total: 1 }) })).toEqualTypeOf<
  Iterable<Row>
>();
expectTypeOf<S.Slices<Row>["fetchSlice"]>().toEqualTypeOf<(offset: number, limit: number) => S.Batch<Row>>();
// @ts-expect-error -- The main entry does not wait.
S.fromSlices({ sliceSize: 9, fetchSlice: async () => rows });
// @ts-expect-error -- A total is a number.
S.fromSlices({ sliceSize: 9, fetchSlice: () => ({ items: rows, total: "1" }) });

expectTypeOf(A.fromSlices({ sliceSize: 9, fetchSlice: () => later })).toEqualTypeOf<Rows>();
expectTypeOf(A.fromSlices({ sliceSize: 9, fetchSlice: async (at) => (at ? [] : rows) })).toEqualTypeOf<Rows>();
expectTypeOf(
  A.fromSlices({
    sliceSize: 9,
    async fetchSlice(offset, limit, signal) {
      expectTypeOf([offset, limit]).toEqualTypeOf<number[]>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return offset ? rows : { items: rows, total: 1 };
    },
  }),
).toEqualTypeOf<Rows>();

// fromPages
declare const plain: A.Pages<Row>;
declare const counted: A.Pages<Row, A.Batch<Row>>;
expectTypeOf(A.fromPages(plain)).toEqualTypeOf<Rows>();
expectTypeOf(A.fromPages(counted)).toEqualTypeOf<Rows>();
expectTypeOf((await plain.fetchPage(0)).length).toEqualTypeOf<number>();
expectTypeOf(A.fromPages({ pageSize: 9, fetchPage: async () => ({ items: rows, total: 1 }) })).toEqualTypeOf<Rows>();
expectTypeOf(A.fromPages({ pageSize: 9, fetchPage: () => later })).toEqualTypeOf<Rows>();
// @ts-expect-error -- `fetchPage` gets no signal.
A.fromPages({ pageSize: 9, fetchPage: (_page: number, _signal: AbortSignal) => rows });

// fromCursorPages
expectTypeOf(
  A.fromCursorPages(async (cursor, signal) => {
    expectTypeOf(cursor).toEqualTypeOf<string | undefined>();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
    return { items: rows, next: cursor ? null : "more" };
  }),
).toEqualTypeOf<Rows>();
expectTypeOf(A.fromCursorPages((after: number = 0) => ({ items: later, next: rows[after]?.id }))).toEqualTypeOf<Rows>();
expectTypeOf(A.fromCursorPages((key?: Row) => ({ items: rows, next: key ?? null }))).toEqualTypeOf<Rows>();
declare function fetchPage(cursor?: string): Promise<A.CursorPage<Row>>;
expectTypeOf(A.fromCursorPages(fetchPage)).toEqualTypeOf<Rows>();
// @ts-expect-error -- The first cursor is undefined.
A.fromCursorPages((cursor: string) => ({ items: rows, next: cursor }));
// @ts-expect-error -- An array has no `next` cursor.
A.fromCursorPages(() => rows);
