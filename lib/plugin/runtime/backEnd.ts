// What a reader needs for the steps that start at the end of their source, such as `rev` and `last`.
import { UPPER } from "../../core/bounds.js";
import { tailOf, type Cursor } from "../../core/cursor.js";
import { HAS } from "../../core/cursors/foreignCursor.js";
import { reliedSize } from "../../core/reliance.js";
import { BACK_END, EFFECTS, isBackEnd, SKIPS, type Trait } from "../../core/traits.js";
import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK } from "../../protocol.js";
import { hintedBound, isText, knownBound, sizeOfCollection, type ProtocolReader } from "./protocolReader.js";

/** An iterator that a pipeline of this version of the library has made. */
interface OwnIterator {
  [HAS]?(trait: Trait): boolean;
  source: Cursor<unknown>;
}

/** What the cursor over the same source would answer. */
export function readerHas(reader: ProtocolReader, trait: Trait): boolean {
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

/** From now on, the reader takes and passes items from the back. */
export function turnAround(reader: ProtocolReader): void {
  const { source, iterator } = reader;
  reader.advanceKey = ADVANCE_BACK_BY;
  reader.step = iterator[NEXT_BACK]!;
  reader.steps = isText(source) ? backwards(source) : reader;
}

function* backwards(text: string): Generator<string> {
  for (let end = text.length, start; end > 0; end = start)
    yield text.slice((start = end - (text.codePointAt(end - 2)! > 0xffff ? 2 : 1)), end);
}

/** Lets one of the library's sources go to its last items by its own way, as a paged one does by bisection. */
export function seekTail({ source, iterator }: ProtocolReader, name: string, count: number): void {
  const own = iterator as unknown as OwnIterator;
  if (own[HAS] && "openWith" in source) own.source = tailOf(own.source, { name, count, find: (cursor) => cursor });
}
