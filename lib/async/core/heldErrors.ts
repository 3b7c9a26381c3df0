/** The event methods of a Node stream or a `readline` interface that are used here. */
export interface ErrorEvents {
  on(event: "error", listener: (error: unknown) => void): unknown;
  listenerCount(event: "error"): number;
}

export function emitsErrors(value: unknown): value is ErrorEvents {
  const members = value as Partial<ErrorEvents> | undefined;
  return typeof members?.on === "function" && typeof members.listenerCount === "function";
}

export function isReadline(emitter: ErrorEvents): emitter is ErrorEvents & AsyncIterable<string> {
  return "question" in emitter && "setPrompt" in emitter && Symbol.asyncIterator in emitter;
}

/** For each emitter that we listen to, the first error that had no other listener. */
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
  // A `readline` interface drops lines until its iterator exists. Later calls return this same iterator.
  if (isReadline(source)) source[Symbol.asyncIterator]();
}

/** A longer array is assumed to be data, and is not searched for streams. */
const LONGEST_TUPLE = 8;

/**
 * Calls `holdErrors` for an item that a stage buffers or drops, because the item's reader cannot listen yet. The item
 * may be a stream, an object such as `{ path, stream }`, or a tuple that contains either.
 */
export function holdErrorsOfItem(item: unknown): void {
  if (!Array.isArray(item)) holdErrorsOfRecord(item);
  else if (item.length <= LONGEST_TUPLE) item.forEach(holdErrorsOfRecord);
}

function holdErrorsOfRecord(value: unknown): void {
  if (typeof value !== "object" || !value) return;
  if (Symbol.asyncIterator in value) holdErrors(value);
  // The keys of a Buffer or an array are its elements, which are too many to scan.
  else if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    for (const key in value) {
      // Reading the descriptor avoids running a getter.
      const field: unknown = Object.getOwnPropertyDescriptor(value, key)?.value;
      if (typeof field === "object" && field && Symbol.asyncIterator in field) holdErrors(field);
    }
  }
}

export function takeHeldError(source: ErrorEvents): { error: unknown } | undefined {
  const failure = held.get(source);
  if (failure) held.set(source, undefined);
  return failure;
}
