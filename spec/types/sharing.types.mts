import { expectTypeOf } from "expect-type";
import {
  chain,
  collect,
  count,
  cycle,
  filter,
  map,
  memoize,
  pipe,
  rev,
  take,
  tee,
  when,
  type Handle,
} from "stridewise";

declare const flag: boolean;
declare const some: number;

expectTypeOf(pipe([1], cycle)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe("ab", memoize)).toEqualTypeOf<Iterable<string>>();

expectTypeOf(pipe([1], tee(0))).toEqualTypeOf<[]>();
expectTypeOf(pipe([1], tee(2))).toEqualTypeOf<[Handle<number>, Handle<number>]>();
expectTypeOf(pipe([1], tee(some))).toEqualTypeOf<Handle<number>[]>();
expectTypeOf(pipe([1], tee(1000))).toEqualTypeOf<Handle<number>[]>();

expectTypeOf(pipe([1], when(flag, rev))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe([1], when(some, take(some)), collect)).toEqualTypeOf<number[]>();
expectTypeOf(pipe([1], when(flag, chain(["end"])))).toEqualTypeOf<Iterable<number | string>>();
expectTypeOf(
  pipe(
    [1],
    when(
      flag,
      map((x) => x.toFixed()),
    ),
  ),
).toEqualTypeOf<Iterable<number | string>>();
expectTypeOf(pipe([1], when(flag, filter(Boolean)))).toEqualTypeOf<Iterable<number>>();
// @ts-expect-error A consumer is not a stage.
when(flag, count);
