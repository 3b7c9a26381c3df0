import { expectTypeOf } from "expect-type";
import { collect, filter, fromArrayLike, isReusable, iter, LIMIT_HINT, map, pipe, REUSABLE, sum } from "stridewise";
import type { Consumer, KeepingStage, ProtocolIterator, Stage } from "stridewise";
import * as async from "stridewise/async";
import * as protocol from "stridewise/protocol";

expectTypeOf(fromArrayLike({ length: 1, 0: "a" } as ArrayLike<string>)).toEqualTypeOf<Iterable<string>>();
expectTypeOf(fromArrayLike(new Float64Array())).toEqualTypeOf<Iterable<number>>();
// @ts-expect-error A Set has no `length`.
fromArrayLike(new Set([1]));

expectTypeOf(isReusable([1])).toEqualTypeOf<boolean>();
expectTypeOf(async.isReusable(async.fromIndex(1, String))).toEqualTypeOf<boolean>();
expectTypeOf(protocol.REUSABLE).toEqualTypeOf<typeof async.REUSABLE>();
expectTypeOf(protocol.LIMIT_HINT).toEqualTypeOf<typeof async.LIMIT_HINT>();

expectTypeOf(iter([1])[LIMIT_HINT]).toEqualTypeOf<(n: number) => void>();
expectTypeOf(async.iter([1])[LIMIT_HINT]).toEqualTypeOf<(n: number) => void>();
expectTypeOf<ProtocolIterator<1>[typeof LIMIT_HINT]>().toEqualTypeOf<((n: number) => void) | undefined>();
expectTypeOf<async.AsyncProtocolIterator<1>[typeof LIMIT_HINT]>().toEqualTypeOf<((n: number) => void) | undefined>();

const lengths: Stage<string, number> = map((text) => text.length);
const marked: Stage<number, number> = (source) => ({
  [REUSABLE]: isReusable(source),
  [Symbol.iterator]: () => iter(source),
});
const total: Consumer<number, number> = sum;
const named: KeepingStage<{ name: string }> = filter((row: { name: string }) => row.name !== "");
expectTypeOf(pipe(["a"], lengths, marked, total)).toEqualTypeOf<number>();
expectTypeOf(pipe([{ name: "a", id: 1 }], named, collect)).toEqualTypeOf<{ name: string; id: number }[]>();
// @ts-expect-error The items are not strings.
pipe([1], lengths);

const asyncLengths: async.Stage<string, number> = async.map(async (text) => text.length);
const asyncTotal: async.Consumer<number, number> = async.sum;
const asyncNamed: async.KeepingStage<{ name: string }> = async.filter((row: { name: string }) => row.name !== "");
expectTypeOf(pipe(["a"], asyncLengths, asyncTotal)).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipe([{ name: "a", id: 1 }], asyncNamed)).toEqualTypeOf<AsyncIterable<{ name: string; id: number }>>();
