import { LOWER_WITHOUT_SCAN, UPPER, type Side } from "../../core/bounds.js";
import { readsByIndex } from "../../core/byIndex.js";
import { abort } from "../../core/closing.js";
import { withoutHoles } from "../../core/cursors/arrayCursor.js";
import { isAnyPipeline } from "../../core/describing.js";
import type { Pipeline } from "../../core/pipeline.js";
import { isMarkedReusable, Unopened } from "../../core/preview.js";
import { isPlainArray } from "../../core/reading/openPart.js";
import { isText, knownBound, openReader, sizeOfCollection } from "./protocolReader.js";

/** A bound on the items in the parts of a `chain` from the index `front` on, none of which is open. */
export function boundOfParts(parts: readonly Iterable<unknown>[], front: number, side: Side): number {
  let size = 0;
  for (let index = front; index < parts.length; index++) size += boundOfPart(parts[index]!, side);
  return size;
}

/** Like `preview`, this opens a part only if doing so has no visible effect. */
function boundOfPart(part: Iterable<unknown>, side: Side): number {
  if (readsByIndex(part[Symbol.iterator], part)) return (part as unknown[]).length;
  if (isAnyPipeline(part)) {
    const standIn = (input: Iterable<unknown>): Unopened =>
      Object.assign(new Unopened(), { bound: (asked: Side) => boundOfPart(input, asked) });
    return (part as unknown as Pick<Pipeline<unknown>, "openWith">).openWith(standIn).bound(side);
  }
  const isCounted = isText(part) ? side !== LOWER_WITHOUT_SCAN : sizeOfCollection(part) !== undefined;
  if (!isCounted && !isMarkedReusable(part)) return side === UPPER ? Infinity : 0;
  const reader = openReader(part)!;
  let size;
  try {
    size = knownBound(reader, 0, side);
  } catch (error) {
    abort(reader, error);
  }
  reader.close();
  return size;
}

/** Copies the items of all the parts in one go, if those are plain arrays. */
export function copyOfParts(parts: readonly unknown[]): unknown[] | undefined {
  return areArrays(parts) ? withoutHoles(([] as unknown[]).concat(...parts)) : undefined;
}

export function areArrays(parts: readonly unknown[]): boolean {
  return parts.every(isPlainArray);
}
