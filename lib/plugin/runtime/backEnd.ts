// What a reader needs for the steps that start at the end of their source, such as `rev` and `last`.
import { UPPER } from "../../core/bounds.js";
import { checkAdvanced } from "../../core/checks.js";
import { abort } from "../../core/closing.js";
import { tailOf, type Cursor } from "../../core/cursor.js";
import { HAS } from "../../core/cursors/foreignCursor.js";
import { advanceUpTo, checkFits } from "../../core/exhaust.js";
import { offersBack } from "../../core/reading/backEnd.js";
import { reliedSize } from "../../core/reliance.js";
import { BACK_END, EFFECTS, isBackEnd, SIZED_BACK_END, SKIPS, type Trait } from "../../core/traits.js";
import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK, SIZE_HINT, type ProtocolIterator } from "../../protocol.js";
import {
  advanceReader,
  hintedBound,
  isText,
  knownBound,
  openReader,
  sizeOfCollection,
  type ProtocolReader,
} from "./protocolReader.js";

/** An iterator created by a pipeline of this version of the library. */
interface OwnIterator {
  [HAS]?(trait: Trait): boolean;
  source: Cursor<unknown>;
}

/** Returns what `has` would return on a cursor over the same source. */
export function readerHas(reader: ProtocolReader, trait: Trait): boolean {
  if (reader.front) return readerHas(reader.front, trait);
  const { source, iterator } = reader;
  if (isText(source)) return trait <= SKIPS;
  if (trait === SKIPS) return !!iterator[ADVANCE_BY];
  if (sizeOfCollection(source) !== undefined) return trait === EFFECTS;
  if (!isBackEnd(trait)) return !!(iterator as Partial<OwnIterator>)[HAS]?.(trait);
  return !!iterator[NEXT_BACK] && (trait === BACK_END || knownBound(reader, 0, UPPER) - hintedBound(reader) === 0);
}

/** The lower bound, for a step that counts back from it. */
export function reliedBound(reader: ProtocolReader, taken: number): number {
  return reliedSize({ bound: () => knownBound(reader, taken) });
}

/** Returns a reader that pulls and skips from the back. It replaces `reader`, which must have a back end. */
export function turnedAround(reader: ProtocolReader): ProtocolReader {
  const { source } = reader;
  const back = isText(source) ? backwards(source) : fromBack(reader);
  return Object.assign(openReader({ [Symbol.iterator]: () => back })!, { source, front: reader, done: reader.done });
}

function fromBack(reader: ProtocolReader): ProtocolIterator<unknown> {
  const iterator = reader.iterator as Required<ProtocolIterator<unknown>>;
  function advance(n: number): number {
    const passed = iterator[ADVANCE_BACK_BY](n);
    try {
      return checkAdvanced(ADVANCE_BACK_BY.description as string, n, passed);
    } catch (error) {
      abort(reader, error);
    }
  }
  return {
    next: () => iterator[NEXT_BACK](),
    return: () => (reader.close(), { value: undefined, done: true }),
    ...(reader.iterator[ADVANCE_BACK_BY] && { [ADVANCE_BY]: advance }),
    ...(reader.iterator[SIZE_HINT] && { [SIZE_HINT]: () => iterator[SIZE_HINT]() }),
  };
}

/** How many items a backward reader has left. If the size is unknown, this counts them by skipping them. */
export function countLeft(name: string, reader: ProtocolReader, taken: number): number {
  const front = reader.front!;
  if (readerHas(front, SIZED_BACK_END)) return reliedBound(reader, taken);
  const cursor = { bound: () => hintedBound(front), advance: (n: number) => advanceReader(front, n) };
  return advanceUpTo(name, cursor, Infinity);
}

/** Mirrors `withBack`: reads the remaining items into an array, unless the back end may be used. */
export function bufferUnlessBack(name: string, reader: ProtocolReader): unknown[] | undefined {
  const cursor = { has: (trait: Trait) => readerHas(reader, trait), bound: () => hintedBound(reader) };
  if (offersBack(cursor)) return undefined;
  checkFits(name, cursor);
  const items = [];
  for (let result; !(result = reader.steps.next()).done;) items.push(result.value);
  return items;
}

function* backwards(text: string): Generator<string> {
  for (let end = text.length, start; end > 0; end = start)
    yield text.slice((start = end - (text.codePointAt(end - 2)! > 0xffff ? 2 : 1)), end);
}

/** Lets a library source jump to its last items in its own way, as a paged source does by bisection. */
export function seekTail({ source, iterator }: ProtocolReader, name: string, count: number, mayProbe: boolean): void {
  const own = iterator as unknown as OwnIterator;
  if (own[HAS] && "openWith" in source)
    own.source = tailOf(own.source, { name, count, mayProbe, find: (cursor) => cursor });
}
