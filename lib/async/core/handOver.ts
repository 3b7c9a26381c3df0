import { isIterable } from "../../core/checks.js";
import { isAnyPipeline, Opaque } from "../../core/describing.js";
import { Pipeline } from "../../core/pipeline.js";
import { inputsOf, type Planned } from "../../core/plan.js";
import { isList, itemsOf, readsNothing, type List } from "../../core/reading/unreached.js";
import { holdErrors } from "./heldErrors.js";

/**
 * Handles errors that can occur in a source before it is read, and would otherwise end the process: the `error` event
 * of a Node stream, and rejections of the promises in an array or a Set.
 *
 * @param depth How many levels of its items are read as sources.
 */
export function handOver(source: unknown, depth = 0): void {
  if (isList(source)) handOverList(source, depth);
  else if (!(source instanceof Opaque || isAnyPipeline(source))) holdErrors(source);
  // An async pipeline's inputs were handed over when it was built, but not as lists of parts.
  else if ((depth > 0 || isIterable(source)) && !readsNothing(source)) handOverInputs(source, depth);
}

function handOverInputs(pipeline: unknown, depth: number): void {
  const inputs = new Map<unknown, number>([[pipeline, depth]]);
  for (const [input, levels] of inputs) {
    if (isAnyPipeline(input)) {
      const inner = (input as Planned).plan.readsParts ? levels + 1 : levels;
      for (const each of inputsOf(input as Pipeline<unknown>)) inputs.set(each, inner);
    } else if (isList(input)) handOverList(input, levels);
  }
}

/** Excludes a subclass with its own `then`, such as a lazy query, because calling `then` may start its work. */
export function isRunningPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.then === Promise.prototype.then;
}

const LONG_LIST = 256;

/**
 * Long lists that had no promise, with their lengths when scanned, so that each `nth` or `last` need not rescan them.
 */
const plain = /* @__PURE__ */ new WeakMap<object, number>();

function handOverList(list: List, depth: number): void {
  const length = Array.isArray(list) ? list.length : (list as Set<unknown>).size;
  const isLong = depth === 0 && length > LONG_LIST;
  const known = (isLong && plain.get(list)) || 0;
  if (known === length) return;
  let hasPromise = false;
  const items = itemsOf(list);
  for (let index = known < length ? known : 0; index < length; index++) {
    const item = items[index];
    if (typeof item !== "object") continue;
    if (isRunningPromise(item)) {
      hasPromise = true;
      (depth > 0 ? item.then((part) => handOverPart(part, depth - 1)) : item).catch(ignore);
    } else if (depth > 0) handOverPart(item, depth - 1);
  }
  if (isLong && !hasPromise) plain.set(list, length);
}

function handOverPart(part: unknown, depth: number): void {
  if (isList(part)) handOverList(part, depth);
  // In `pipe(sockets, map(messagesOf), flatten)` the sockets are not sources, so their errors are left alone.
  else if (Symbol.asyncIterator in Object(part)) holdErrors(part);
}

/** For a pass that finds a promise in `source`. Rescans a list that had no promise when it was handed over. */
export function handOverAgain(source: object): void {
  if (plain.delete(source)) handOver(source);
}

function ignore(): void {}
