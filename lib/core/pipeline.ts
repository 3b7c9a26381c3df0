import { readsByIndex } from "./byIndex.js";
import type { Cursor } from "./cursor.js";
import { ArrayCursor } from "./cursors/arrayCursor.js";
import { ForeignCursor } from "./cursors/foreignCursor.js";
import { TextCursor } from "./cursors/textCursor.js";
import { describeSteps, INSPECT, Opaque } from "./describing.js";
import type { Plan } from "./plan.js";
import { Reader } from "./reader.js";
import { shortcut } from "./shortcut.js";

export type Open = <T>(source: Iterable<T>) => Cursor<T>;

/**
 * Makes the cursor for one pass. It has no effect but through `open`, because `preview` also calls it, with an
 * `open` that leaves foreign iterables alone.
 */
export type MakeCursor<T, U> = (source: Iterable<T>, open: Open) => Cursor<U>;

/** What every source and stage returns: a recipe for cursors, with no state of its own. */
export abstract class Pipeline<T> extends Opaque implements Iterable<T> {
  abstract readonly plan: Plan;

  /** Makes the cursor for one pass, as a `MakeCursor` does. */
  abstract makeCursor(open: Open): Cursor<T>;

  [Symbol.iterator](): Iterator<T> {
    return new Reader(shortcut ? shortcut<T, Cursor<T>>(this, open) : open(this));
  }

  [INSPECT](): string {
    return describeSteps(this);
  }
}

/** The start of a pipeline. It reads no iterable but its plan's `others`. */
export class SourcePipeline<T> extends Pipeline<T> {
  constructor(
    readonly plan: Plan,
    readonly makeCursor: (open: Open) => Cursor<T>,
  ) {
    super();
  }
}

/** A stage that has been applied to its source. */
export class StagePipeline<T, U> extends Pipeline<U> {
  constructor(
    readonly plan: Plan,
    readonly source: Iterable<T>,
    readonly make: MakeCursor<T, U>,
  ) {
    super();
  }

  makeCursor(open: Open): Cursor<U> {
    return this.make(this.source, open);
  }
}

/** Makes a source. */
export function fromCursor<T>(plan: Plan, make: (open: Open) => Cursor<T>): Iterable<T> {
  return new SourcePipeline(plan, make);
}

/** All that a pipeline reads directly. */
export function inputsOf(pipeline: Pipeline<unknown>): readonly Iterable<unknown>[] {
  const { others = [] } = pipeline.plan;
  return "source" in pipeline ? [pipeline.source as Iterable<unknown>, ...others] : others;
}

export function open<T>(source: Iterable<T>): Cursor<T> {
  if (source instanceof Pipeline) return source.makeCursor(open) as Cursor<T>;
  return openCollection(source) ?? new ForeignCursor(source[Symbol.iterator]());
}

/** Opens a built-in collection whose way of iterating is not overridden. Nobody can observe that. */
export function openCollection<T>(source: Iterable<T>): Cursor<T> | undefined {
  const method: unknown = source[Symbol.iterator];
  if (readsByIndex(method, source)) return new ArrayCursor(source as T[]);
  if (method === String.prototype[Symbol.iterator])
    return new TextCursor(source as never) as Cursor<string> as Cursor<T>;
  if (method === Set.prototype.values || method === Map.prototype.entries) {
    return new ForeignCursor(source[Symbol.iterator](), source as Set<T>);
  }
  return undefined;
}
