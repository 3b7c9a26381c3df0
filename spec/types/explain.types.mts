import { expectTypeOf } from "expect-type";
import { collect, filter, map, range, stepBy, sum } from "stridewise";
import * as A from "stridewise/async";
import { explain, explainAsync, type ExplainedStep, type Explanation } from "stridewise/testing";

expectTypeOf(explain([1])).toEqualTypeOf<Explanation<number[]>>();
expectTypeOf(explain(range(9), stepBy(2))).toEqualTypeOf<Explanation<Iterable<number>>>();
expectTypeOf(
  explain(
    range(9),
    map((n) => n.toFixed()),
    filter((text) => text.length > 0),
    stepBy(2),
    collect,
  ),
).toEqualTypeOf<Explanation<string[]>>();
expectTypeOf(explain(range(9), sum).result).toEqualTypeOf<number>();
expectTypeOf(explain([1]).steps).toEqualTypeOf<readonly ExplainedStep[]>();
expectTypeOf<ExplainedStep>().toEqualTypeOf<{
  readonly name: string;
  readonly pulled: number | undefined;
  readonly skipped: number | undefined;
}>();
// @ts-expect-error -- The steps must fit each other, as in pipe.
explain(["a"], sum);

expectTypeOf(
  explainAsync(
    range(9),
    A.map(async (n) => n.toFixed()),
    A.stepBy(2),
    A.collect,
  ),
).toEqualTypeOf<Promise<Explanation<string[]>>>();
expectTypeOf(explainAsync(range(9), A.stepBy(2))).toEqualTypeOf<Promise<Explanation<AsyncIterable<number>>>>();
