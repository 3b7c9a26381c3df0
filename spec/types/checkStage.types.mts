import { expectTypeOf } from "expect-type";
import { chunks, count, dedup, map } from "stridewise";
import * as A from "stridewise/async";
import { checkAsyncStage, checkStage } from "stridewise/testing";

const lengths = map((text: string) => text.length);

expectTypeOf(checkStage(lengths, ["a"])).toEqualTypeOf<void>();
expectTypeOf(checkAsyncStage(A.chunks(2), [1])).toEqualTypeOf<Promise<void>>();
checkStage(chunks(2), [1, 2] as const);
checkStage(dedup, [1]);

// @ts-expect-error The items are not what the stage reads.
checkStage(lengths, [1]);
// @ts-expect-error A consumer is not a stage.
checkStage(count, [1]);
// @ts-expect-error An async stage needs checkAsyncStage.
checkStage(A.chunks(2), [1]);
// @ts-expect-error A sync stage cannot read an async source.
void checkAsyncStage(chunks(2), [1]);
