import { Scanning as AsyncScanning } from "../async/core/cursors/scanning.js";
import { ASYNC_FORM, AsyncSourcePipeline } from "../async/core/pipeline.js";
import type { Wait } from "../async/core/wait.js";
import type { Cursor } from "../core/cursor.js";
import { Pipeline } from "../core/pipeline.js";
import { BACK_END, SIZED_BACK_END, type Trait } from "../core/traits.js";
import type { Scanner } from "../lines/scanner.js";
import { Scanning } from "../stages/grouping/scanning.js";
import { BlockingFile } from "./access/blockingFile.js";
import { isStream } from "./access/file.js";

/** One pass that does not block. */
export interface Pass<T> {
  readonly scanner: Scanner<T, Wait>;
  close(): Promise<void> | undefined;
}

/** A source for both entries. The main entry reads it with blocking calls, and the async entry without blocking. */
export class FileSource<T> extends Pipeline<T> implements AsyncIterable<T> {
  readonly [ASYNC_FORM]: AsyncSourcePipeline<T>;

  /** Calling `scan` or `makePass` must have no side effects. */
  constructor(name: string, path: string, scan: (file: BlockingFile) => Scanner<T, never>, makePass: () => Pass<T>) {
    function make(): Cursor<T> {
      const file = new BlockingFile(name, path);
      return new FileCursor(scan(file), file);
    }
    super({ name, passesSkips: true, isOneShot: () => isStream(path), make }, undefined, undefined);
    this[ASYNC_FORM] = new AsyncSourcePipeline(
      this.plan,
      () => {
        const pass = makePass();
        return new AsyncScanning(pass.scanner, pass);
      },
      undefined,
    );
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return this[ASYNC_FORM][Symbol.asyncIterator]();
  }
}

class FileCursor<T> extends Scanning<T> {
  constructor(
    scanner: Scanner<T, never>,
    private readonly file: BlockingFile,
  ) {
    super(scanner, file);
  }

  override has(trait: Trait): boolean {
    if (trait === SIZED_BACK_END) return this.scanner.countLeft?.() !== undefined;
    return trait === BACK_END ? this.file.expectedSize() < Infinity : super.has(trait);
  }
}
