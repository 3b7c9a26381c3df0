import * as sync from "stridewise";
import { collect, count, pipe, splitLines, stepBy } from "stridewise/async";
import { fails, same } from "../../spec/support/portable.js";

const linesOf = (bytes, options) => sync.collect(sync.splitLines(options)([Uint8Array.from(bytes)]));

export const lines = {
  async "splitLines counts and samples a Blob's stream"() {
    const blob = new Blob(Array.from({ length: 100_000 }, (_, index) => `é ${index}\r\n`));
    same(await pipe(blob.stream(), splitLines(), count), 100_000);
    same(await pipe(blob.stream(), splitLines(), stepBy(40_000), collect), ["é 0", "é 40000", "é 80000"]);
    same((await pipe(blob.stream(), splitLines(), collect)).join("\r\n") + "\r\n" === (await blob.text()), true);
  },

  async "splitLines reads a gunzip stream, and refuses gzip"() {
    const zipped = () => new Blob(["a\nb"]).stream().pipeThrough(new CompressionStream("gzip"));
    same(await pipe(zipped().pipeThrough(new DecompressionStream("gzip")), splitLines(), collect), ["a", "b"]);
    await fails(() => pipe(zipped(), splitLines(), count), /^TypeError: splitLines: .* gzip/);
  },

  "splitLines decodes UTF-16 and code pages"() {
    same(linesOf([0xff, 0xfe, 0xe9, 0, 10, 0, 0xff, 0xfe]), ["é", "\ufeff"]);
    same(linesOf([0xfe, 0xff, 0, 0xe9, 0, 13, 10, 10]), ["é", "\u0a0a"]);
    same(linesOf([0x80, 10, 0x93], { encoding: "windows-1252" }), ["€", "“"]);
    same(linesOf([0xd6, 0xd0, 10, 0xce, 0xc4], { encoding: "gbk" }), ["中", "文"]);
    same(linesOf([0x95, 0x5c, 13, 10], { encoding: "shift_jis" }), ["表"]);
  },

  async "splitLines reports or replaces bytes that are no text"() {
    const bytes = [97, 97, 97, 97, 97, 10, 98, 10, 0xe9, 10, 99];
    await fails(() => linesOf(bytes), /^TypeError: splitLines: the line at byte 8 /);
    await fails(() => linesOf([0x95, 10], { encoding: "shift_jis" }), /^TypeError: splitLines: the line at byte 0 /);
    same(linesOf(bytes, { invalid: "replace" }), ["aaaaa", "b", "\ufffd", "c"]);
    await fails(() => splitLines({ encoding: "klingon" }), /^RangeError: splitLines: encoding/);
  },
};
