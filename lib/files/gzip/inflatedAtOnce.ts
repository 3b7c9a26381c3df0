import zlib from "node:zlib";
import type { LineSettings } from "../../common/lines/rules.js";
import type { Bytes } from "../../common/scanning/scanner.js";
import { LARGEST_BLOCK, Window } from "../../common/scanning/window.js";
import { failDamaged, failTooLarge, MOST_INFLATED } from "./unzipped.js";

/** Text that cannot be compressed grows a little. */
const MOST_ZIPPED = 1.01 * MOST_INFLATED;

/** Inflates all of a gzip file into memory, since the runtimes have no way to do a part of that without waiting. */
export function inflatedAtOnce(zipped: Bytes<never>, size: number, settings: LineSettings): Bytes<never> {
  const refuse = (): never => failTooLarge(settings, "a blocking read", "stream it with stridewise/async or for await");
  if (size > MOST_ZIPPED && size < Infinity) refuse();
  const whole = new Window(zipped, 0);
  while (whole.slideForward(0, size) > 0) if (whole.to > MOST_ZIPPED) refuse();

  let text: Uint8Array;
  try {
    text = zlib.gunzipSync(whole.between(0, whole.to), { maxOutputLength: MOST_INFLATED, chunkSize: LARGEST_BLOCK });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") refuse();
    failDamaged(settings, error);
  }
  return {
    open: () => text.length,
    read(target, position) {
      target.set(text.subarray(position, position + target.length));
      return target.length;
    },
  };
}
