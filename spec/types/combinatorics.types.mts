import { expectTypeOf } from "expect-type";
import { cartesianProduct, combinations, combinationsWithReplacement, permutations, pipe, powerset } from "stridewise";

expectTypeOf(cartesianProduct()).toEqualTypeOf<Iterable<[]>>();
expectTypeOf(cartesianProduct([1], "ab")).toEqualTypeOf<Iterable<[number, string]>>();
expectTypeOf(cartesianProduct(...[[1], [2]].slice())).toEqualTypeOf<Iterable<number[]>>();
expectTypeOf(pipe([1], permutations())).toEqualTypeOf<Iterable<number[]>>();
expectTypeOf(pipe("ab", permutations(1))).toEqualTypeOf<Iterable<string[]>>();
expectTypeOf(pipe([1], combinations(2))).toEqualTypeOf<Iterable<number[]>>();
expectTypeOf(pipe([1], combinationsWithReplacement(2))).toEqualTypeOf<Iterable<number[]>>();
expectTypeOf(pipe([1], powerset)).toEqualTypeOf<Iterable<number[]>>();
