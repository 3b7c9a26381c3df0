import { expectTypeOf } from "expect-type";
import { collated, collect, descending, enumerate, joinSorted, keyBy, map, mean, meanBy } from "stridewise";
import { pipe, sortedBy, sumBy, toObject, type Ordered } from "stridewise";
import * as later from "stridewise/async";

interface Row {
  id: string;
  name: string | null;
  team: "red" | "blue";
  pay: number;
  cents: bigint;
  version: { major: number };
}
declare const rows: Row[];
declare const stream: AsyncIterable<Row>;
declare const german: Intl.Collator;
declare const fields: (["id", number] | ["name", string])[];
declare const byTeam: Map<Row["team"], number>;
declare const prefixed: [`data-${string}`, number][];
declare const slowPay: (row: Row) => Promise<number>;
declare const slowCompare: (a: string, b: string) => Promise<number>;
const pay = (row: { pay: number }) => row.pay;
const cents = (row: Row) => row.cents;
const nameOf = (row: Row) => row.name;
const versionOf = (row: Row) => row.version;

expectTypeOf(
  pipe(
    rows,
    sumBy((row) => row.pay),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    rows,
    sumBy(() => 1),
  ),
).toEqualTypeOf<number>();
expectTypeOf(pipe(rows, sumBy(cents))).toEqualTypeOf<bigint | 0>();
expectTypeOf(pipe([1], mean)).toEqualTypeOf<number | undefined>();
expectTypeOf(
  pipe(
    rows,
    meanBy((row) => row.pay),
  ),
).toEqualTypeOf<number | undefined>();
// @ts-expect-error A string is not a number.
sumBy(nameOf);
// @ts-expect-error Nothing awaits it.
sumBy(slowPay);
// @ts-expect-error The mean of bigints may not be an integer.
meanBy(cents);
// @ts-expect-error The mean of bigints may not be an integer.
mean([1n]);

expectTypeOf(
  pipe(
    rows,
    keyBy((row) => row.team),
  ),
).toEqualTypeOf<Map<"red" | "blue", Row>>();
expectTypeOf(pipe(rows, keyBy(pay))).toEqualTypeOf<Map<number, Row>>();
// @ts-expect-error Nothing awaits it.
keyBy(slowPay);

expectTypeOf(
  pipe(
    rows,
    map((row) => [row.id, row.pay]),
    toObject,
  ),
).toEqualTypeOf<Record<string, number>>();
expectTypeOf(pipe(rows, enumerate, toObject)).toEqualTypeOf<Record<number, Row>>();
expectTypeOf(toObject(prefixed)).toEqualTypeOf<Record<`data-${string}`, number>>();
expectTypeOf(pipe(byTeam, toObject)).toEqualTypeOf<{ red?: number; blue?: number }>();
expectTypeOf(toObject(fields)).toEqualTypeOf<{ id?: number; name?: string }>();
// @ts-expect-error An object is not a key.
toObject(new Map<Row, number>());

expectTypeOf(collated("a", german)).toEqualTypeOf<Ordered>();
expectTypeOf(
  pipe(
    rows,
    sortedBy((row) => [row.team, descending(collated(row.name, german))]),
    collect,
  ),
).toEqualTypeOf<Row[]>();
// @ts-expect-error A number is not text.
collated(1, german);
// @ts-expect-error A locale is not a collator.
collated("a", "de");

expectTypeOf(
  pipe(
    rows,
    joinSorted(rows, (row) => row.name, nameOf, { compare: german.compare, checkOrder: true }),
    collect,
  ),
).toEqualTypeOf<[Row, Row][]>();
expectTypeOf(
  pipe(
    rows,
    joinSorted(rows, (row) => row.version, versionOf, { kind: "left", compare: (a, b) => a.major - b.major }),
    collect,
  ),
).toEqualTypeOf<[Row, Row | undefined][]>();
expectTypeOf(pipe(rows, joinSorted(rows, pay, cents, { checkOrder: true }), collect)).toEqualTypeOf<[Row, Row][]>();
// @ts-expect-error Only a `compare` gives these keys an order.
joinSorted(rows, versionOf, versionOf, { checkOrder: true });
// @ts-expect-error The keys are not strings.
joinSorted(rows, pay, pay, { compare: german.compare });
// @ts-expect-error Nothing awaits it.
joinSorted(rows, nameOf, nameOf, { compare: slowCompare });

expectTypeOf(later.pipe(stream, later.sumBy(slowPay))).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  later.pipe(
    stream,
    later.sumBy((row) => row.cents),
  ),
).toEqualTypeOf<Promise<bigint | 0>>();
expectTypeOf(later.pipe([1], later.mean)).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(later.pipe(stream, later.meanBy(slowPay))).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(later.pipe(stream, later.keyBy(slowPay))).toEqualTypeOf<Promise<Map<number, Row>>>();
expectTypeOf(later.pipe(stream, later.enumerate, later.toObject)).toEqualTypeOf<Promise<Record<number, Row>>>();
expectTypeOf(later.collated("a", german)).toEqualTypeOf<Ordered>();
expectTypeOf(
  later.pipe(
    stream,
    later.joinSorted(stream, async (row) => row.name, nameOf, { compare: slowCompare }),
    later.collect,
  ),
).toEqualTypeOf<Promise<[Row, Row][]>>();
