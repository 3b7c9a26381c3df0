import { isIterator } from "../checks.js";
import { abort, closeAll } from "../closing.js";
import type { Cursor } from "../cursor.js";
import { isAnyPipeline } from "../describing.js";
import type { Pipeline } from "../pipeline.js";
import { inputsOf } from "../plan.js";
import { isMarkedReusable, Unopened } from "../preview.js";

/** A collection of parts that can be inspected without consuming it. */
export type List = readonly unknown[] | ReadonlySet<unknown>;

export function isList(source: unknown): source is List {
  return Array.isArray(source) || source instanceof Set;
}

/** Does not run the list's iterator, which a user may have overridden. */
export function itemsOf(list: List): readonly unknown[] {
  if (Array.isArray(list)) return list;
  const items: unknown[] = [];
  list.forEach((item) => items.push(item));
  return items;
}

/**
 * The parts that a stage was given and has not opened. Closing it closes each part that was open when it was given, such
 * as a handle, or that is a pipeline over one. It leaves the other parts alone.
 */
export class Unreached {
  /** How many parts the stage has taken from each end. */
  front = 0;
  back = 0;

  constructor(private parts: List) {}

  /** The async subclass returns a promise. */
  close(): unknown {
    closeAll(this.takeOpen());
    return undefined;
  }

  /** Returns the parts that need closing. A second call returns none. */
  takeOpen(): { close(): unknown }[] {
    const parts = itemsOf(this.parts);
    const open = [];
    this.parts = [];
    for (let index = this.front; index < parts.length - this.back; index++) {
      const part = parts[index];
      if (!Array.isArray(part) && !readsNothing(part) && this.readsOpen(part))
        open.push({ close: () => this.cursorOf(part).close() });
    }
    return open;
  }

  protected isOpen(input: object): boolean {
    return isIterator(input) && !isMarkedReusable(input);
  }

  protected release(input: object): unknown {
    return (input as Iterator<unknown>).return?.();
  }

  private readsOpen(part: unknown): boolean {
    const inputs = new Set([part]);
    for (const input of inputs) {
      if (isAnyPipeline(input)) {
        const pipeline = input as Pipeline<unknown>;
        const { plan, source } = pipeline;
        for (const each of plan.readsParts && isList(source) ? itemsOf(source) : inputsOf(pipeline)) inputs.add(each);
      } else if (Object(input) === input && this.isOpen(input as object)) return true;
    }
    return false;
  }

  /** A pipeline is closed through its stages, so that `onClose` runs and `byRef` keeps its source. Nothing is opened. */
  private cursorOf(input: unknown): Cursor<never> {
    if (isAnyPipeline(input)) return (input as Pipeline<never>).openWith((each) => this.cursorOf(each));
    return Object.assign(new Unopened(), { close: () => this.isOpen(Object(input) as object) && this.release(input!) });
  }
}

/** Whether it is one of our sources that has no input, as `range` is. Such parts are common, and need no closer look. */
export function readsNothing(value: unknown): boolean {
  if (!isAnyPipeline(value)) return false;
  const { plan, source } = value as Pipeline<unknown>;
  return !source && !plan.combines;
}

/** For a stage that reads the items of `source` as parts. */
export function unreachedIn(source: unknown): Unreached | undefined {
  return isList(source) ? new Unreached(source) : undefined;
}

/** Closes the sources after one that failed to open, and rethrows the error. */
export function abortUnreached(sources: List, error: unknown): never {
  abort(new Unreached(sources), error);
}
