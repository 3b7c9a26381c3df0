import { isIterable } from "../../core/checks.js";
import { isAnyPipeline, Opaque } from "../../core/describing.js";
import { Pipeline } from "../../core/pipeline.js";
import { inputsOf, type Planned } from "../../core/plan.js";
import { isList, itemsOf, readsNothing, type List } from "../../core/reading/unreached.js";
import { holdErrors } from "./heldErrors.js";

/**
 * Takes charge of what may fail in a source before its turn comes, and would then end the process: a Node stream, and
 * the promises in an array or a Set.
 *
 * @param depth How many levels of its items are read as sources.
 */
export function handOver(source: unknown, depth = 0): void {
  if (isList(source)) handOverList(source, depth);
  else if (!(source instanceof Opaque || isAnyPipeline(source))) holdErrors(source);
  // An async pipeline has been handed its inputs already, though not as lists of parts.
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

/** A subclass with a `then` of its own, such as a lazy query, may start its work only when that is called. */
export function isRunningPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.then === Promise.prototype.then;
}

const LONG_LIST = 256;

/** The long lists that had no promise, and their lengths then. `nth` or `last` must not scan all of one at each use. */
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
  // In `pipe(sockets, map(messagesOf), flatten)`, an emitter that is no source keeps its own errors.
  else if (Symbol.asyncIterator in Object(part)) holdErrors(part);
}

/** For a pass that finds a promise in `source`. If that had none when it was handed over, it has changed since. */
export function handOverAgain(source: object): void {
  if (plain.delete(source)) handOver(source);
}

function ignore(): void {}
