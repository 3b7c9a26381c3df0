import { adviceOnInput } from "./advice.js";
import { readsByIndex } from "./byIndex.js";
import { fail, isIterable } from "./checks.js";
import type { Cursor } from "./cursor.js";
import { ArrayCursor } from "./cursors/arrayCursor.js";
import { ForeignCursor } from "./cursors/foreignCursor.js";
import { TextCursor } from "./cursors/textCursor.js";
import { describeSteps, INSPECT, Opaque } from "./describing.js";
import type { Plan, Planned } from "./plan.js";
import { Reader } from "./reader.js";

export type Open = <T>(source: Iterable<T>) => Cursor<T>;

/** The plan of a stage or a source. One plan serves items of any type, so it types them as `never`. */
export interface StagePlan<A = undefined> extends Plan {
  /**
   * Makes the cursor for one pass. It must have no side effects except through `open`, because `preview` also calls it,
   * with an `open` that leaves foreign iterables unopened.
   */
  readonly make: (source: Iterable<never>, open: Open, argument: A) => Cursor<unknown>;
}

/** What every source and stage returns: a recipe for cursors, with no state of its own. */
export class Pipeline<T> extends Opaque implements Iterable<T>, Planned {
  /** @param source What a stage has been applied to. The start of a pipeline has none. */
  constructor(
    readonly plan: StagePlan<never>,
    readonly source: Iterable<unknown> | undefined,
    readonly argument: unknown,
  ) {
    super();
  }

  openWith(open: Open): Cursor<T> {
    return this.plan.make(this.source as Iterable<never>, open, this.argument as never) as Cursor<T>;
  }

  [Symbol.iterator](): Iterator<T> {
    return new Reader(open(this));
  }

  [INSPECT](): string {
    return describeSteps(this);
  }
}

/** Makes a source. */
export function sourceOf<A = undefined>(plan: StagePlan<A>, argument?: A): Iterable<never> {
  return new Pipeline<never>(plan, undefined, argument);
}

/** Whether it is a stage that has been applied to its source, and not the start of a pipeline. */
export function isStage(value: unknown): value is Pipeline<unknown> & { readonly source: Iterable<unknown> } {
  return value instanceof Pipeline && value.source !== undefined;
}

/** Checks a step's input. Arrays and pipelines go first: `isIterable` sees every kind of source, so it is slow. */
export function checkInput(plan: Plan, source: unknown): void {
  if (!(Array.isArray(source) || source instanceof Pipeline || isIterable(source)))
    fail(TypeError, plan.name, "source", "iterable", source, adviceOnInput(plan, source));
}

export function open<T>(source: Iterable<T>): Cursor<T> {
  if (source instanceof Pipeline) return source.openWith(open) as Cursor<T>;
  return openCollection(source) ?? new ForeignCursor(source[Symbol.iterator]());
}

/** Opens a built-in collection, unless its iterator is overridden. Opening one has no observable effect. */
export function openCollection<T>(source: Iterable<T>): Cursor<T> | undefined {
  const method: unknown = source[Symbol.iterator];
  if (readsByIndex(method, source)) return new ArrayCursor(source as T[]);
  if (method === String.prototype[Symbol.iterator])
    return new TextCursor(source as never) as Cursor<string> as Cursor<T>;
  if (method === Set.prototype.values || method === Map.prototype.entries)
    return new ForeignCursor(source[Symbol.iterator](), source as Set<T>);
  return undefined;
}
