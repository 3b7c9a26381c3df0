import { describeSteps, INSPECT, Opaque } from "../../core/describing.js";
import { open as openSync, openCollection, Pipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { closeQuietly } from "./closing.js";
import type { AsyncCursor } from "./cursor.js";
import { AsyncForeignCursor, ForeignCursor } from "./cursors/foreignCursor.js";
import { NodeStreamCursor } from "./cursors/nodeStreamCursor.js";
import { SyncCursor } from "./cursors/syncCursor.js";
import { emitsErrors } from "./heldErrors.js";
import { openOrResume } from "./lentSources.js";
import { Reader } from "./reader.js";
import { readStream } from "./readStream.js";
import { isSync, isWebStream } from "./sourceChecks.js";
import type { Awaitable, Source } from "./types.js";
import { AsyncUnreached } from "./unreached.js";

/** Opens a source. A pipeline's inputs are opened with `openInputs`, except by an `Open` that must see each stage. */
export type Open = <T>(source: Source<T>, openInputs?: Open) => AsyncCursor<T>;

/** Makes the cursor for one pass. Its only side effects must go through `open`, because `preview` also calls it. */
export type MakeCursor<T, U> = (source: Source<T>, open: Open) => AsyncCursor<U>;

/** The other sources of an operation whose plan `combines`. */
export type Others = readonly Source<unknown>[];

/** What every async source and stage returns: a recipe for cursors, with no state of its own. */
export abstract class AsyncPipeline<T> extends Opaque implements AsyncIterable<T> {
  abstract readonly plan: Plan;
  abstract readonly source: Source<unknown> | undefined;
  /** The other sources, if its plan `combines`. */
  abstract readonly argument: unknown;

  /** Makes the cursor for one pass, as a `MakeCursor` does. */
  abstract openWith(open: Open): AsyncCursor<T>;

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return new Reader(open<T>(this));
  }

  [INSPECT](): string {
    return describeSteps(this);
  }
}

/** The start of a pipeline. */
export class AsyncSourcePipeline<T> extends AsyncPipeline<T> {
  readonly source = undefined;

  constructor(
    readonly plan: Plan,
    readonly openWith: (open: Open) => AsyncCursor<T>,
    readonly argument: unknown,
  ) {
    super();
  }
}

/** A stage that has been applied to its source. */
export class AsyncStagePipeline<T, U> extends AsyncPipeline<U> {
  constructor(
    readonly plan: Plan,
    readonly source: Source<T>,
    private readonly make: MakeCursor<T, U>,
    readonly argument: unknown,
  ) {
    super();
  }

  openWith(open: Open): AsyncCursor<U> {
    return this.make(this.source, open);
  }
}

/** The key under which a sync source, such as a file, keeps a form of itself that reads without blocking. */
export const ASYNC_FORM: unique symbol = Symbol();

/** The async pipeline that reads `source`, if `source` is one or has an `ASYNC_FORM`. */
export function recipeOf<T>(source: Source<T>): AsyncPipeline<T> | undefined {
  return source instanceof AsyncPipeline ? source : (source as { [ASYNC_FORM]?: AsyncPipeline<T> })[ASYNC_FORM];
}

/** Makes a source. */
export function fromCursor<T>(plan: Plan, make: (open: Open) => AsyncCursor<T>, others?: Others): AsyncIterable<T> {
  return new AsyncSourcePipeline(plan, make, others);
}

export function open<T>(source: Source<T>, openInputs: Open = open): AsyncCursor<T> {
  const recipe = recipeOf(source);
  if (recipe) return recipe.openWith(openInputs);
  if (!isWebStream(source) && isSync(source)) {
    const cursor = source instanceof Pipeline ? openSync<Awaitable<T>>(source) : openCollection(source);
    if (cursor) return new SyncCursor(cursor, source);
  }
  return openOrResume(source, openForeign<T>);
}

function openForeign<T>(source: Source<T>): ForeignCursor<T> {
  if (isWebStream(source)) return new AsyncForeignCursor(readStream<T>(source));
  if (isSync(source)) return new ForeignCursor(source[Symbol.iterator]());
  return emitsErrors(source) ? new NodeStreamCursor<T>(source) : new AsyncForeignCursor(source[Symbol.asyncIterator]());
}

/** Opens every source, or the first `count`. If one fails to open, all the others are closed. */
export function openAll<T>(sources: readonly Source<T>[], open: Open, count = sources.length): AsyncCursor<T>[] {
  const cursors: AsyncCursor<T>[] = [];
  try {
    while (cursors.length < count) cursors.push(open(sources[cursors.length]!));
  } catch (error) {
    for (const each of [...cursors, new AsyncUnreached(sources.slice(cursors.length + 1))]) void closeQuietly(each);
    throw error;
  }
  return cursors;
}
