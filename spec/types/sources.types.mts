import { expectTypeOf } from "expect-type";
import {
  charRange,
  concat,
  empty,
  fromFn,
  linspace,
  once,
  onceWith,
  rangeOf,
  repeat,
  repeatN,
  repeatWith,
  successors,
  unfold,
  type Step,
} from "stridewise";

expectTypeOf(empty()).toEqualTypeOf<Iterable<never>>();
expectTypeOf(empty<string>()).toEqualTypeOf<Iterable<string>>();
expectTypeOf(once(1)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(repeat("a")).toEqualTypeOf<Iterable<string>>();
expectTypeOf(repeatN(null, 2)).toEqualTypeOf<Iterable<null>>();
expectTypeOf(onceWith(() => [1, "a"])).toEqualTypeOf<Iterable<[number, string]>>();
expectTypeOf(repeatWith(Math.random)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(fromFn(() => /a/g.exec("a"))).toEqualTypeOf<Iterable<RegExpExecArray>>();
expectTypeOf(fromFn(() => [1].pop())).toEqualTypeOf<Iterable<number>>();

interface Folder {
  parent: Folder | null;
}
declare const folder: Folder | undefined;
expectTypeOf(successors(folder, (child) => child.parent)).toEqualTypeOf<Iterable<Folder>>();
expectTypeOf(successors(1, (n) => (n < 9 ? n * 2 : null))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(successors<[number, number]>([0, 1], ([a, b]) => [b, a + b])).toEqualTypeOf<Iterable<[number, number]>>();
// @ts-expect-error A successor is of the first item's type.
successors(1, (n: number) => n.toFixed());

expectTypeOf(unfold(0, (n) => (n < 9 ? [String(n), n + 1] : null))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(unfold({ a: 0, b: 1 }, ({ a, b }) => [a, { a: b, b: a + b }])).toEqualTypeOf<Iterable<number>>();
expectTypeOf(unfold("abc", (rest) => (rest ? [rest.length, rest.slice(1)] : undefined))).toEqualTypeOf<
  Iterable<number>
>();
// @ts-expect-error The result is a pair.
unfold(0, (n) => n + 1);

expectTypeOf(concat()).toEqualTypeOf<Iterable<never>>();
expectTypeOf(concat([1], "ab")).toEqualTypeOf<Iterable<number | string>>();
expectTypeOf(concat(...[[1], [2]].slice())).toEqualTypeOf<Iterable<number>>();
expectTypeOf(linspace(0, 1, 3)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(charRange("a", "z")).toEqualTypeOf<Iterable<string>>();

declare const days: Step<Date>;
expectTypeOf(rangeOf(days, new Date(), new Date())).toEqualTypeOf<Iterable<Date>>();
expectTypeOf(rangeOf({ forward: (x, n) => x + BigInt(n) }, 0n)).toEqualTypeOf<Iterable<bigint>>();
expectTypeOf(rangeOf({ forward: (x, n) => x + n, stepsBetween: (a, b) => b - a }, 0, 5)).toEqualTypeOf<
  Iterable<number>
>();
// @ts-expect-error An end needs `stepsBetween`.
rangeOf({ forward: days.forward }, new Date(), new Date());
