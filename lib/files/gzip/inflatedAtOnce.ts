import { Buffer } from "node:buffer";
import zlib from "node:zlib";
import type { LineSettings } from "../../lines/rules.js";
import type { Bytes } from "../../lines/scanner.js";
import { LARGEST_BLOCK, Window } from "../../lines/window.js";
import { failDamaged, failTooLarge, MOST_INFLATED, paddingOf } from "./unzipped.js";

/** Text that cannot be compressed grows a little. */
const MOST_ZIPPED = 1.01 * MOST_INFLATED;

/** zlib's messages for a file that is cut short or has trailing garbage. Other damage may have garbled the text. */
const AFTER_SOUND_TEXT = /unexpected end|header|compression method/;

/** What `gunzipSync` returns with `info`. It stops at a zero after a member, and `bytesWritten` says where. */
interface Inflated {
  readonly buffer: Uint8Array;
  readonly engine: { readonly bytesWritten: number };
}

/**
 * Inflates a whole gzip file into memory, because the runtimes cannot inflate incrementally in synchronous code. If the
 * file is damaged at its end, the result is a stream that throws after the intact text.
 */
export function inflatedAtOnce(zipped: Bytes<never>, size: number, settings: LineSettings): Bytes<never> {
  const refuse = (): never => failTooLarge(settings, "a blocking read", "stream it with stridewise/async or for await");
  if (size > MOST_ZIPPED && size < Infinity) refuse();
  const whole = new Window(zipped, 0);
  while (whole.slideForward(0, size) > 0) if (whole.to > MOST_ZIPPED) refuse();

  const texts: Uint8Array[] = [];
  let length = 0;
  function inflate(bytes: Uint8Array, finishFlush: number): Inflated | Error {
    try {
      // A small text would keep a large chunk alive, and a file may have any number of padded members.
      const chunkSize = texts.length > 0 ? 1024 : LARGEST_BLOCK;
      const options = { maxOutputLength: MOST_INFLATED - length || 1, chunkSize, finishFlush, info: true };
      return zlib.gunzipSync(bytes, options) as unknown as Inflated;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") refuse();
      return error as Error;
    }
  }

  for (let rest = whole.between(0, whole.to); rest.length > 0;) {
    const result = inflate(rest, zlib.constants.Z_FINISH);
    if (!("engine" in result)) {
      if (!AFTER_SOUND_TEXT.test(result.message)) failDamaged(settings, result);
      texts.push(textBeforeDamage(rest, (start) => inflate(start, zlib.constants.Z_SYNC_FLUSH)));
      return bytesOf(texts, () => failDamaged(settings, result));
    }
    texts.push(result.buffer);
    length += result.buffer.length;
    rest = rest.subarray(result.engine.bytesWritten);
    rest = rest.subarray(paddingOf(rest));
  }
  return bytesOf(texts);
}

/**
 * zlib returns no text when it fails, so this finds the longest prefix that inflates without an error. Trailing garbage
 * is usually short, so the search steps back from the end before it bisects.
 */
function textBeforeDamage(zipped: Uint8Array, inflate: (start: Uint8Array) => Inflated | Error): Uint8Array {
  let text: Uint8Array = new Uint8Array(0);
  for (let good = 0, bad = zipped.length + 1, step = 1; bad - good > 1; step *= 16) {
    const length = Math.max(bad - step, Math.floor((good + bad) / 2));
    const result = inflate(zipped.subarray(0, length));
    if ("engine" in result) [good, text] = [length, result.buffer];
    else bad = length;
  }
  return text;
}

/** @param fail If set, the result has no size, and a read past its end calls `fail`. */
function bytesOf(texts: Uint8Array[], fail?: () => never): Bytes<never> {
  const text = texts.length === 1 ? texts[0]! : Buffer.concat(texts);
  return {
    open: () => (fail ? Infinity : text.length),
    read(target, position) {
      if (position >= text.length) fail?.();
      const part = text.subarray(position, position + target.length);
      target.set(part);
      return part.length;
    },
  };
}
