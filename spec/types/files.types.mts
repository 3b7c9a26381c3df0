import { createReadStream } from "node:fs";
import { expectTypeOf } from "expect-type";
import { collect, mapPure, pipe, splitLines, takeLast, type LineOptions } from "stridewise";
import * as later from "stridewise/async";
import { readLines, readRecords, type ReadLinesOptions } from "stridewise/files";

const lines = readLines(new URL("file:///app.log"), { encoding: "gbk", invalid: "replace", reverse: true });
const records = readRecords("samples.bin", 4, { offset: 44, partial: "drop" });

expectTypeOf(lines).toEqualTypeOf<Iterable<string> & AsyncIterable<string>>();
expectTypeOf(records).toEqualTypeOf<Iterable<Uint8Array> & AsyncIterable<Uint8Array>>();
expectTypeOf(pipe(lines, takeLast(2), collect)).toEqualTypeOf<string[]>();
expectTypeOf(
  pipe(
    records,
    mapPure((record) => record.length),
    collect,
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  later.pipe(
    lines,
    later.map((line) => line.length),
    later.collect,
  ),
).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(later.collect(records)).toEqualTypeOf<Promise<Uint8Array[]>>();
expectTypeOf<ReadLinesOptions>().toExtend<LineOptions>();

expectTypeOf(pipe(["a"], splitLines())).toEqualTypeOf<Iterable<string>>();
expectTypeOf(pipe([Buffer.from("a")], splitLines({ maxLineBytes: 9 }))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(later.pipe(createReadStream("app.log"), later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(later.pipe(process.stdin, later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(later.pipe(new Response("").body!, later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(later.pipe(records, later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();

// @ts-expect-error A stream has no end to start from.
splitLines({ reverse: true });
// @ts-expect-error Numbers are no chunks.
pipe(Buffer.from("a"), splitLines());
// @ts-expect-error A partial record is refused or dropped.
readRecords("samples.bin", 4, { partial: "keep" });
// @ts-expect-error A descriptor is no path.
readLines(0);
