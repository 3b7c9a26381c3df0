import { createReadStream } from "node:fs";
import { expectTypeOf } from "expect-type";
import { collect, mapPure, pipe, splitLines, takeLast, type LineOptions } from "stridewise";
import * as later from "stridewise/async";
import { readJsonLines, readLines, readRecords, type ReadLinesOptions } from "stridewise/files";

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

type Both<T> = Iterable<T> & AsyncIterable<T>;
type Placed = { text: string; start: number; end: number };
declare const flag: boolean;
declare const stored: ReadLinesOptions;

expectTypeOf(readLines("a", stored)).toEqualTypeOf<Both<string>>();
expectTypeOf<ReturnType<typeof readLines>>().toEqualTypeOf<Both<string>>();
expectTypeOf(readLines("a", { offsets: false, follow: flag, containing: "a" })).toEqualTypeOf<Both<string>>();
expectTypeOf(readLines("a", { offsets: true, start: 4, partial: "drop" })).toEqualTypeOf<Both<Placed>>();
expectTypeOf(readLines("a", { offsets: flag })).toEqualTypeOf<Both<string | Placed>>();
expectTypeOf(readLines("a", { follow: true })).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(readLines("a", { follow: true, offsets: true })).toEqualTypeOf<AsyncIterable<Placed>>();
readLines("a", { offsets: true, end: (line) => void expectTypeOf(line).toEqualTypeOf<string>() });

type Event = { id: number };
type PlacedEvent = { value: Event; start: number; end: number };

expectTypeOf(readJsonLines("a")).toEqualTypeOf<Both<unknown>>();
expectTypeOf(readJsonLines<Event>("a", { start: (event) => event.id > 4 })).toEqualTypeOf<Both<Event>>();
expectTypeOf(readJsonLines("a", { end: (event: Event) => event.id > 4 })).toEqualTypeOf<Both<Event>>();
expectTypeOf(readJsonLines<Event>("a", { offsets: true })).toEqualTypeOf<Both<PlacedEvent>>();
expectTypeOf(readJsonLines<Event>("a", { offsets: flag })).toEqualTypeOf<Both<Event | PlacedEvent>>();
expectTypeOf(readJsonLines<Event>("a", { follow: true })).toEqualTypeOf<AsyncIterable<Event>>();
expectTypeOf(readJsonLines<Event>("a", { follow: true, offsets: true })).toEqualTypeOf<AsyncIterable<PlacedEvent>>();

declare const placed: Placed | undefined;
declare const placedEvent: PlacedEvent;
declare const parse: (text: string) => Event;

expectTypeOf(readLines("a", { after: placed, offsets: true })).toEqualTypeOf<Both<Placed>>();
expectTypeOf(readJsonLines<Event>("a", { after: placedEvent })).toEqualTypeOf<Both<Event>>();
expectTypeOf(readJsonLines("a", { parse, start: (event) => event.id > 4 })).toEqualTypeOf<Both<Event>>();
expectTypeOf(readJsonLines("a", { parse: (text) => BigInt(text) })).toEqualTypeOf<Both<bigint>>();
expectTypeOf(readJsonLines("a", { parse, offsets: true, follow: true })).toEqualTypeOf<AsyncIterable<PlacedEvent>>();
expectTypeOf(readJsonLines<Event>("a", { parse: JSON.parse })).toEqualTypeOf<Both<Event>>();

expectTypeOf(pipe(["a"], splitLines())).toEqualTypeOf<Iterable<string>>();
expectTypeOf(pipe([Buffer.from("a")], splitLines({ maxLineBytes: 9 }))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(later.pipe(createReadStream("app.log"), later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(later.pipe(process.stdin, later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(later.pipe(new Response("").body!, later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(later.pipe(records, later.splitLines())).toEqualTypeOf<AsyncIterable<string>>();

// @ts-expect-error A stream cannot be read from its end.
splitLines({ reverse: true });
// @ts-expect-error Numbers are not chunks.
pipe(Buffer.from("a"), splitLines());
// @ts-expect-error A partial record is refused or dropped.
readRecords("samples.bin", 4, { partial: "keep" });
// @ts-expect-error A descriptor is not a path.
readLines(0);
// @ts-expect-error A followed file is for async code.
collect(readLines("a", { follow: true }));
// @ts-expect-error A `start` callback is not awaited.
readLines("a", { start: async () => true });
// @ts-expect-error Only a string can be searched for in bytes.
readLines("a", { containing: /a/ });
// @ts-expect-error Offsets alone cannot show that the file is the same.
readLines("a", { after: { start: 0, end: 2 } });
// @ts-expect-error Lines of text are not parsed.
readLines("a", { parse });
