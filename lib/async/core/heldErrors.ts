import { isAnyPipeline } from "../../core/describing.js";

/** What is used of a Node stream or a `readline` interface as an event emitter. */
export interface ErrorEvents {
  on(event: "error", listener: (error: unknown) => void): unknown;
  listenerCount(event: "error"): number;
}

export function emitsErrors(value: unknown): value is ErrorEvents {
  const members = value as Partial<ErrorEvents> | undefined;
  return typeof members?.on === "function" && typeof members.listenerCount === "function";
}

/** For each emitter that is listened to, the error that nobody else has heard of. */
const held = /* @__PURE__ */ new WeakMap<ErrorEvents, { error: unknown } | undefined>();

/**
 * An `error` event without a listener ends the process, and a stream listens for itself only while it is read. This
 * keeps the error for whoever reads the stream later. The listener stays, since a stream may fail as it is destroyed.
 */
export function holdErrors(source: unknown): void {
  if (!emitsErrors(source) || held.has(source)) return;
  held.set(source, undefined);
  source.on("error", (error) => {
    if (source.listenerCount("error") === 1) held.set(source, held.get(source) ?? { error });
  });
}

/** A longer array is taken for data, which is not worth a look at each value. */
const LONGEST_TUPLE = 8;

/**
 * The same for an item that is a stream, or a tuple with one, when it waits in a stage or is dropped there: its reader
 * cannot listen yet. An object is not looked into, since that would run its getters.
 */
export function holdErrorsOfItem(item: unknown): void {
  if (!Array.isArray(item)) holdErrorsOfStream(item);
  else if (item.length <= LONGEST_TUPLE) item.forEach(holdErrorsOfStream);
}

function holdErrorsOfStream(value: unknown): void {
  if (typeof value === "object" && value && Symbol.asyncIterator in value) holdErrors(value);
}

export function takeHeldError(source: ErrorEvents): { error: unknown } | undefined {
  const failure = held.get(source);
  if (failure) held.set(source, undefined);
  return failure;
}

/** The same for a source of sources, as far as its parts can be seen unread: in the array or Set that it starts from. */
export function holdErrorsOfParts(parts: unknown): void {
  let start = parts;
  let depth = 1;
  while (isAnyPipeline(start)) {
    const { plan, source } = start as { plan: { readsParts?: boolean }; source?: unknown };
    if (plan.readsParts) depth++;
    start = source;
  }
  holdErrorsWithin(start, depth);
}

function holdErrorsWithin(list: unknown, depth: number): void {
  if (!(Array.isArray(list) || list instanceof Set)) return;
  list.forEach((part: unknown) => {
    if (Symbol.asyncIterator in Object(part)) holdErrors(part);
    else if (depth > 1) holdErrorsWithin(part, depth - 1);
  });
}
