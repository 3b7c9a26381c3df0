import type { Scanner } from "../../lines/scanner.js";
import type { End } from "../../core/cursor.js";
import type { File } from "../access/file.js";
import { checkRecordsIn, recordsIn, type Layout } from "./layout.js";
import { PipedRecords } from "./pipedRecords.js";
import { StoredRecords } from "./storedRecords.js";

/** The records of a file. Once the file is open, it delegates to `StoredRecords` or `PipedRecords`. */
export class Records<W extends symbol> implements Scanner<Uint8Array, W> {
  private records: Scanner<Uint8Array, W> | undefined = undefined;

  constructor(
    private readonly file: File<W>,
    private readonly layout: Layout,
  ) {
    file.allowsUpdates = true;
  }

  pull(back?: boolean): Uint8Array | End | W {
    const records = this.records ?? this.start();
    return typeof records === "symbol" ? records : records.pull(back);
  }

  pass(n: number, back?: boolean): number | W {
    const records = this.records ?? this.start();
    return typeof records === "symbol" ? records : records.pass(n, back);
  }

  countLeft(): number | undefined {
    if (this.records) return this.records.countLeft?.();
    const length = this.file.expectedSize();
    return length < Infinity ? recordsIn(this.layout, length) : undefined;
  }

  private start(): Scanner<Uint8Array, W> | W {
    const { file, layout } = this;
    const length = file.open();
    if (typeof length !== "number") return length;
    if (length === Infinity) return (this.records = new PipedRecords(file, layout));
    // Keeps to an earlier size hint, even if the file has grown since.
    const count = this.countLeft() ?? checkRecordsIn(layout, length);
    return (this.records = new StoredRecords(file, layout, count));
  }
}
