import { ADVANCE_BACK_BY, ADVANCE_BY, LIMIT_HINT, NEXT_BACK, SIZE_HINT } from "../../protocol.js";

const METHODS = [
  { key: ADVANCE_BY, spelling: "[Symbol.advanceBy]", plainName: "advanceBy" },
  { key: SIZE_HINT, spelling: "[SIZE_HINT]", plainName: "sizeHint" },
  { key: NEXT_BACK, spelling: "[NEXT_BACK]", plainName: "nextBack" },
  { key: ADVANCE_BACK_BY, spelling: "[ADVANCE_BACK_BY]", plainName: "advanceBackBy" },
  { key: LIMIT_HINT, spelling: "[LIMIT_HINT]", plainName: "limitHint" },
] as const;

const has = (value: unknown, key: PropertyKey): boolean => Reflect.get(Object(value) as object, key) !== undefined;

/**
 * Returns a message if a protocol method is defined where nothing will call it. Such a source would pass every other
 * check, but never skip.
 *
 * @param opener The name of the method of `iterable` that returned `iterator`, for the message.
 */
export function findMisplaced(iterable: unknown, iterator: unknown, opener: string): string | undefined {
  const missing = METHODS.filter(({ key }) => !has(iterator, key));
  const stray = missing.filter(({ key }) => has(iterable, key)).map(({ spelling }) => spelling);
  if (stray.length > 0) {
    return (
      `the iterable has ${stray.join(" and ")}, but its iterator has not, so nothing will call it; ` +
      `it belongs beside next(), on the object that ${opener}() returns`
    );
  }
  if (has(iterator, ADVANCE_BACK_BY) && !has(iterator, NEXT_BACK))
    return "the iterator has ADVANCE_BACK_BY without NEXT_BACK, so nothing will call it";
  if (typeof Reflect.get(Object(iterator) as object, "undefined") === "function") {
    return (
      'the iterator has a method named "undefined", so its key was not yet defined; ' +
      'import "stridewise/protocol" before Symbol.advanceBy is used'
    );
  }
  // A plain name is allowed if the iterator also has a protocol key, as the library's own handles do.
  const misnamed = missing.length === METHODS.length && missing.find(({ plainName }) => has(iterator, plainName));
  if (!misnamed) return undefined;
  return `the iterator has ${misnamed.plainName}, which nothing will call; write ${misnamed.spelling}`;
}
