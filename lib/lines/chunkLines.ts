import { fail, isIterable } from "../core/checks.js";
import { isEnd, type End } from "../core/cursor.js";
import type { Scanner } from "./scanner.js";
import { ByteLines } from "./byteLines.js";
import type { ChunkInput } from "./chunkInput.js";
import { checkLineOptions, type LineOptions } from "./options.js";
import type { LineSettings } from "./rules.js";
import { StringLines } from "./stringLines.js";

/** Checks the argument of `splitLines`. */
export function checkSplitOptions(options: LineOptions): LineSettings {
  const name = "splitLines";
  if (typeof options !== "string" && isSource(options))
    fail(TypeError, name, "options", "an object", options, "; write pipe(source, splitLines())");
  const settings = checkLineOptions(name, "the source", options);
  for (const option of ["reverse", "containing", "offsets", "follow", "after"]) {
    const value = (options as Record<string, unknown>)[option];
    if (value) fail(TypeError, name, option, "left out", value, "; only readLines has that option");
  }
  return settings;
}

function isSource(value: unknown): boolean {
  return isIterable(value) || Symbol.asyncIterator in Object(value) || "getReader" in Object(value);
}

/** The lines of a chunked source. The first chunk decides between `ByteLines` and `StringLines`. */
export class ChunkLines<W extends symbol> implements Scanner<string, W> {
  private lines: Scanner<string, W> | undefined = undefined;

  constructor(
    private readonly chunks: ChunkInput<W>,
    private readonly settings: LineSettings,
  ) {}

  pull(): string | End | W {
    const lines = this.lines ?? this.start();
    return typeof lines === "symbol" ? lines : lines.pull();
  }

  pass(n: number): number | W {
    const lines = this.lines ?? this.start();
    return typeof lines === "symbol" ? lines : lines.pass(n);
  }

  private start(): Scanner<string, W> | W {
    const { chunks, settings } = this;
    const first = chunks.peek();
    if (typeof first === "symbol" && !isEnd(first)) return first;
    return (this.lines =
      typeof first === "object" ? new ByteLines(chunks, settings) : new StringLines(chunks, settings));
  }
}
