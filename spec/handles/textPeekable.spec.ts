import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { batching, collect, peekable, pipe, putBack } from "stridewise";
import { describe } from "../support/describe.js";

const isSpace = (char) => char === " ";

describe("offset", (test) => {
  test("slices the text after an emoji, where the position counts code points", () => {
    const text = "😀 ab";
    const chars = peekable(text);
    chars.next();
    assert.equal(chars.advanceWhile(isSpace), 1);
    const start = chars.offset();
    assert.equal(
      chars.advanceWhile((char) => !isSpace(char)),
      2,
    );
    assert.deepEqual([text.slice(start, chars.offset()), chars.offset(), chars.position()], ["ab", 5, 4]);
  });

  test("goes back by the length of what is put back, also before the start", () => {
    const chars = peekable("ab");
    chars.next();
    chars.putBack("xyz");
    assert.equal(chars.offset(), -2);
    chars.next();
    assert.equal(chars.offset(), 1);
  });

  test("counts a replacement as the character that it replaces", () => {
    const chars = peekable("😀😀b");
    chars.peekMut(() => ":-)");
    assert.deepEqual([chars.offset(), chars.nth(0), chars.offset()], [0, ":-)", 2]);
    chars.nextIfMap(() => putBack("x"));
    assert.deepEqual([chars.offset(), chars.nth(0), chars.offset()], [2, "x", 4]);
  });

  test("follows a predicate that takes items itself", () => {
    const chars = peekable('a\\😀\\"b" rest');
    chars.advanceWhile((char) => (char === "\\" && chars.next(), char !== '"'));
    assert.deepEqual([chars.offset(), chars.position(), chars.sizeHint()], [7, 6, [6, 6]]);
  });

  test("stays where it is when the handle is closed, also by a predicate", () => {
    const chars = peekable("abc");
    chars.advanceWhile((char) => (char === "b" && chars.return(), true));
    assert.deepEqual([chars.offset(), chars.nextMatch(/./), chars.sizeHint()], [1, undefined, [0, 0]]);
  });
});

describe("nextMatch", (test) => {
  test("matches only at the front, and heeds the flags", () => {
    const chars = peekable("aB\n1");
    assert.deepEqual(
      [/\d/, /\d/g, /\d*/, /ab/, /ab/i, /./, /./s, /^\d/, /^\d/m].map((pattern) => chars.nextMatch(pattern)),
      [undefined, undefined, "", undefined, "aB", undefined, "\n", undefined, "1"],
    );
  });

  test("neither reads nor changes lastIndex, and takes a frozen pattern or another realm's", () => {
    const pattern = Object.freeze(Object.assign(/\w/gy, { lastIndex: 2 }));
    const chars = peekable("abc");
    assert.deepEqual([chars.nextMatch(pattern), pattern.lastIndex], ["a", 2]);
    assert.equal(chars.nextMatch(runInNewContext("/b/")), "b");
  });

  test("sees what was peeked at or undone, and not what has left from the back", () => {
    const chars = peekable("1234");
    chars.peekNth(2);
    chars.attempt(() => void chars.nextMatch(/\d+/));
    chars.nextBack();
    assert.equal(chars.nextMatch(/\d+$/), "123");
  });

  test("takes the whole of a surrogate pair that the match ends in", () => {
    const chars = peekable("😀a");
    assert.deepEqual([chars.nextMatch(/./), chars.position(), collect(chars)], ["😀", 1, ["a"]]);
  });

  test("matches through the text's own character that was put back, and refuses any other", () => {
    const chars = peekable("abc");
    chars.putBack(chars.nth(0));
    assert.equal(chars.nextMatch(/ab/), "ab");
    chars.putBack("x");
    assert.throws(() => chars.nextMatch(/c/), /^Error: nextMatch: the handle holds "x", which the text does not have/);
    assert.deepEqual([chars.nth(0), chars.nextMatch(/c/)], ["x", "c"]);
  });

  test("serves more patterns than it remembers", () => {
    const words = Array.from({ length: 600 }, (_, index) => `w${index};`);
    const chars = peekable(words.join("").repeat(2));
    for (const word of [...words, ...words]) assert.equal(chars.nextMatch(new RegExp(word)), word);
  });

  test("refuses anything but a RegExp, and takes nothing", () => {
    const chars = peekable("a");
    for (const pattern of ["a", undefined, { source: "a", flags: "" }])
      assert.throws(() => chars.nextMatch(pattern), /^TypeError: nextMatch: pattern must be a RegExp, got /);
    assert.equal(chars.peek(), "a");
  });
});

describe("location", (test) => {
  test("ends lines at LF, CRLF and CR, and counts UTF-16 units", () => {
    const text = "a\nb\r\n😀c\r\rd\n";
    const chars = peekable(text);
    const placeOf = (offset) => Object.values(chars.location(offset)).join(":");
    assert.deepEqual([text.length, ...[..."dcba"].map((char) => text.indexOf(char))].map(placeOf), [
      "6:1",
      "5:1",
      "3:3",
      "2:1",
      "1:1",
    ]);
    chars.advanceBy(2);
    assert.deepEqual(chars.location(), { line: 2, column: 1 });
  });

  test("refuses an offset outside the text", () => {
    const chars = peekable("ab");
    for (const offset of [-1, 3, 0.5, NaN])
      assert.throws(() => chars.location(offset), /^RangeError: location: offset must be an integer from 0 to 2, got /);
    assert.throws(() => chars.location("1"), /^TypeError: location: offset must be a number/);
  });

  test("reads each character once, however many places are asked for", () => {
    const text = "word\n".repeat(1000);
    const chars = peekable(text);
    const { charCodeAt } = String.prototype;
    let reads = 0;
    String.prototype.charCodeAt = function (index) {
      reads++;
      return charCodeAt.call(this, index);
    };
    try {
      for (let offset = 0; offset <= text.length; offset += 2) [offset, offset >> 1].map((at) => chars.location(at));
    } finally {
      String.prototype.charCodeAt = charCodeAt;
    }
    assert.equal(reads, text.length);
  });
});

describe("a handle that reads by index", (test) => {
  function watched(items) {
    const reads = [];
    const note = (target, key) => (typeof key === "string" && +key >= 0 && reads.push(+key), target[key]);
    return [peekable(new Proxy(items, { get: note })), reads];
  }

  test("reads only the item that is peeked at", () => {
    const [handle, reads] = watched(Array.from({ length: 1000 }, (_, index) => index));
    assert.deepEqual(
      [handle.peekNth(900), handle.peekBack(), handle.peekNth(1000), reads],
      [900, 999, undefined, [900, 999]],
    );
  });

  test("skips inside an attempt, and undoes that, without reading", () => {
    const [handle, reads] = watched(new Array(1000).fill("x"));
    handle.attempt(() => void handle.advanceBy(900));
    assert.deepEqual([handle.position(), handle.sizeHint(), reads], [0, [1000, 1000], []]);
  });

  test("reads an array live until it has seen the end", () => {
    const items = [1];
    const handle = peekable(items);
    handle.peek();
    items.push(2);
    assert.equal(handle.peekNth(2), undefined);
    items.push(3);
    assert.deepEqual(collect(handle), [1, 2]);
  });

  test("throws for a typed array whose buffer is gone, as for…of does", () => {
    const bytes = new Uint8Array(4);
    const handle = peekable(bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    assert.throws(() => handle.peek(), TypeError);
    assert.ok(handle.isEmpty());
  });

  test("serves batching over a string", () => {
    const word = (chars) => (chars.advanceWhile(isSpace), chars.nextUntil(isSpace).join("") || null);
    assert.deepEqual(pipe(" a😀  b ", batching(word), collect), ["a😀", "b"]);
  });
});
