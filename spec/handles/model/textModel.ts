import assert from "node:assert/strict";
import { ArrayModel } from "./arrayModel.js";
import { PEEKABLE_MOVES } from "./moves.js";

/** An `ArrayModel` of a text's code points. Each cell also records the part of the text that it represents. */
export class TextModel extends ArrayModel {
  offset = 0;
  position = 0;

  constructor(text) {
    super([...text]);
    this.text = text;
    let end = 0;
    for (const cell of this.front) Object.assign(cell, { start: end, end: (end += cell.item.length) });
    this.own = this.front;
  }

  take(n) {
    const cells = this.cells().slice(0, n);
    this.offset = cells.at(-1)?.end ?? this.offset;
    this.position += cells.length;
    return super.take(n);
  }

  putBack(item) {
    if (this.closed) return;
    super.putBack(item);
    Object.assign(this.front[0], { end: this.offset, start: (this.offset -= item.length) });
    this.position--;
  }

  replace(item) {
    const [{ start, end }] = this.cells();
    super.replace(item);
    Object.assign(this.front[0], { start, end });
    this.offset = start;
    this.position--;
  }

  save() {
    const [restore, { offset, position }] = [super.save(), this];
    return () => Object.assign(restore(), { offset, position });
  }

  isOwn({ item, start, end }) {
    return this.own.some((cell) => cell.item === item && cell.start === start && cell.end === end);
  }
}

const PATTERNS = [
  /\d+/,
  /[0-3]*/g,
  /\D+/uy,
  /./s,
  /.{2}/su,
  /😀+/u,
  /A|É/i,
  /\r?\n|\r/,
  /.$/m,
  /\d(?=\d)/,
  /(?<=\d)./su,
];

export const TEXT_MOVES = {
  ...PEEKABLE_MOVES,
  putBackOwn({ handle, model }, _, n) {
    for (const { item } of model.own
      .filter((cell) => cell.end <= model.offset)
      .reverse()
      .slice(0, n))
      for (const side of [handle, model]) side.putBack(item);
    return [handle.peekChunk(n), model.items().slice(0, n)];
  },
  peekFar({ handle, roll }, items) {
    const n = roll.below(50);
    return [handle.peekNth(n), items[n]];
  },
  nextMatch({ handle, model, roll }) {
    const pattern = roll.pick(PATTERNS);
    const cells = model.cells();
    if (!cells.every((cell) => model.isOwn(cell)))
      return [assert.throws(() => handle.nextMatch(pattern), /nextMatch: the handle holds/), undefined];
    const start = Math.max(model.offset, 0);
    const sticky = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/, "")}y`);
    sticky.lastIndex = start;
    const match = sticky.exec(model.text.slice(0, cells.at(-1)?.end ?? start));
    const reached = match && cells.filter((cell) => cell.start < start + match[0].length);
    return [handle.nextMatch(pattern), reached ? model.take(reached.length).join("") : undefined];
  },
  location({ handle, model, roll }, _, n) {
    const offset = n ? roll.below(model.text.length + 3) - 1 : model.offset;
    const call = () => (n ? handle.location(offset) : handle.location());
    if (offset < 0 || offset > model.text.length) return [assert.throws(call, RangeError), undefined];
    const starts = [0, ...Array.from(model.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const line = starts.findLastIndex((start) => start <= offset) + 1;
    return [call(), { line, column: offset - starts[line - 1] + 1 }];
  },
};
