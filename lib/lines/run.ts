import { lineBefore, partOf } from "./rules.js";

/** Whole lines that were decoded together. They are taken from one end only. */
export class Run {
  taken = 0;
  private from = 0;
  private to: number;

  constructor(private readonly text: string) {
    this.to = text.length;
  }

  hasLines(): boolean {
    return this.from < this.to;
  }

  takeFirst(): string {
    const { text, from, to } = this;
    const end = text.indexOf("\n", from);
    this.from = end < 0 ? to : end + 1;
    this.taken++;
    return end < 0 ? partOf(text, from, to) : lineBefore(text, from, end);
  }

  takeLast(): string {
    const { text, to } = this;
    const from = to > 1 ? text.lastIndexOf("\n", to - 2) + 1 : 0;
    this.to = from;
    this.taken++;
    return text[to - 1] === "\n" ? lineBefore(text, from, to - 1) : partOf(text, from, to);
  }
}
