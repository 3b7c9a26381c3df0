import { ASYNC_FORM, AsyncStagePipeline, type Open as AsyncOpen } from "../../async/core/pipeline.js";
import { isSync } from "../../async/core/sourceChecks.js";
import type { Source } from "../../async/core/types.js";
import { PEEKABLE } from "../../common/markers/marks.js";
import type { Step } from "../../composing/flow.js";
import { isIterable } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import { isStage, Pipeline, type Open } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { AsyncMeter } from "./asyncMeter.js";
import { Meter, meterParts } from "./meter.js";
import { meteredHandle, type Positioned } from "./meteredHandle.js";
import type { Tally } from "./tally.js";

const NAME = "explain";

/** Applies a step to `source`, with a meter between the two. */
export function applyMetered(step: Step, source: Source<unknown>, tally: Tally, isAsync: boolean): unknown {
  const metered = meteredSource(source, tally, isAsync);
  const result = step(metered);
  if (!isAnyStage(result) || result.source !== metered || isAnyStage(source) || !looksAtSource(result.plan))
    return result;
  // This stage inspects its source, so give it the real source, and insert the meter when it opens that source.
  const direct = Object.create(result, { source: { value: source } }) as typeof result;
  const plan = { ...result.plan, name: NAME };
  const meter = (cursor: Cursor<unknown>): unknown =>
    plan.readsParts ? meterParts(cursor, tally) : new Meter(cursor, tally);
  const rewired =
    direct instanceof Pipeline
      ? new Pipeline(
          { ...plan, make: (_, open) => direct.openWith(onFirst<Open>(open, meter)) },
          direct.source,
          direct.argument,
        )
      : new AsyncStagePipeline(
          plan,
          source,
          (_, open) => direct.openWith(onFirst<AsyncOpen>(open, (cursor) => new AsyncMeter(cursor, tally))),
          direct.argument,
        );
  return PEEKABLE in result ? Object.assign(rewired, { [PEEKABLE]: result[PEEKABLE] }) : rewired;
}

/** Wraps `source` in a metered pipeline, which each entry reads in the same way as it would read `source`. */
function meteredSource(source: Source<unknown>, tally: Tally, isReadAsync: boolean): object {
  const plan = { name: NAME, passesSkips: true };
  const asyncForm = new AsyncStagePipeline(
    plan,
    source,
    (input, open) => new AsyncMeter(open(input), tally),
    undefined,
  );
  const metered =
    isIterable(source) && !isReadAsync
      ? Object.assign(
          new Pipeline({ ...plan, make: (input, open) => new Meter(open(input), tally) }, source, undefined),
          { [ASYNC_FORM]: asyncForm },
          !isSync(source) && { [Symbol.asyncIterator]: () => asyncForm[Symbol.asyncIterator]() },
        )
      : asyncForm;
  const handle = (source as { [PEEKABLE]?: Positioned })[PEEKABLE];
  return handle ? Object.assign(metered, { [PEEKABLE]: meteredHandle(handle, tally) }) : metered;
}

function isAnyStage(value: unknown): value is Pipeline<unknown> | AsyncStagePipeline<unknown, unknown> {
  return isStage(value) || value instanceof AsyncStagePipeline;
}

/**
 * Whether a stage's behaviour depends on what kind of value its source is. For example, a merge reads the size of an
 * array of parts, `byRef` leaves buffering to a handle, and `cycle` skips whole laps of a `chain` or a `zip` only if
 * their sources are plain.
 */
function looksAtSource({ combines, readsParts, reading }: Plan): boolean {
  return !!combines || !!readsParts || reading === "lends";
}

/** Wraps the cursor of a stage's source, which is the first that it opens. */
function onFirst<O extends (...args: never[]) => unknown>(open: O, wrap: (cursor: ReturnType<O>) => unknown): O {
  let opened = 0;
  return ((...args: never[]) => (opened++ === 0 ? wrap(open(...args) as ReturnType<O>) : open(...args))) as O;
}
