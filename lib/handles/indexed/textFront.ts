import { show } from "../../core/checks.js";
import { END, type End } from "../../core/cursor.js";
import type { TextCursor } from "../../core/cursors/textCursor.js";
import { IndexedFront, type Placed } from "./indexedFront.js";
import { Landmarks } from "./landmarks.js";

/** Up to this distance, a peek walks over the characters between. */
const NEAR = 8;

/** The front of a string. Its items are code points, and its indices count UTF-16 units. */
export class TextFront extends IndexedFront<string> {
  readonly text: string;
  private pairs: Landmarks | undefined = undefined;
  /** The placed items that are known to match the text. All placed items after one of these match too. */
  private verified: WeakSet<Placed<string>> | undefined = undefined;

  constructor(protected readonly source: TextCursor) {
    super();
    this.text = source.source;
  }

  override pull(back?: boolean): string | End {
    const { placed, source } = this;
    if (back === true || placed.size > 0 || source.front >= source.limit) return super.pull(back);
    const item = characterAt(this.text, source.front);
    this.step(item);
    return item;
  }

  /** Like `Peeker.passRun`, but reads each character once. The predicate may itself take items or put some back. */
  passRun(predicate: (item: string) => unknown, endsAt: boolean, items?: string[]): number {
    const { placed, source, text } = this;
    for (let count = 0; ; count++) {
      const { front } = source;
      const isOwn = placed.size === 0;
      if (isOwn && front >= source.limit) return count;
      const item = isOwn ? characterAt(text, front) : placed.at(0).item;
      if (!predicate(item) !== endsAt) return count;
      if (items !== undefined) items.push(item);
      if (isOwn && source.front === front && placed.size === 0 && front < source.limit) this.step(item);
      else this.pull();
    }
  }

  /** Takes the text that a sticky pattern matches at the front. */
  takeMatch(pattern: RegExp): string | undefined {
    const { placed, source, text } = this;
    const start = this.offset;
    let end = source.limit;
    if (placed.size > 0) this.checkPlaced();
    if (source.front >= end) end = placed.size > 0 ? placed.at(placed.size - 1).end : Math.max(start, 0);
    pattern.lastIndex = start;
    if (!pattern.test(end < text.length ? text.slice(0, end) : text)) return undefined;
    const stop = pattern.lastIndex;
    if (stop <= start || end === 0) return "";
    // An item is never cut in two, so a match that ends inside a surrogate pair takes all of it.
    while (placed.size > 0 && this.offset < stop) this.pull();
    let { front } = source;
    let count = 0;
    for (; front < stop; count++) front += isPairAt(text, front) ? 2 : 1;
    source.front = front;
    source.taken += count;
    placed.position += count;
    return text.slice(start, this.offset);
  }

  protected sourceItem(n: number): string | End {
    const { source } = this;
    const index = n === 0 ? source.front : this.indexAfter(n);
    return index < source.limit ? characterAt(this.text, index) : END;
  }

  protected lastSourceItem(): string | End {
    const { front, limit } = this.source;
    return front < limit ? characterBefore(this.text, limit) : END;
  }

  protected rewind(index: number): void {
    const { source, text } = this;
    for (; source.front > index; source.taken--) source.front -= isPairAt(text, source.front - 2) ? 2 : 1;
  }

  protected dropRest(): void {
    this.source.limit = this.source.front;
  }

  protected widthOf(item: unknown): number {
    return typeof item === "string" ? item.length : 0;
  }

  /** Moves past the source's next item. */
  private step(item: string): void {
    const { source } = this;
    source.front += item.length;
    source.taken++;
    this.placed.position++;
  }

  /** The index in the text of the item `n` places ahead. It may be past the end of the text. */
  private indexAfter(n: number): number {
    const { text } = this;
    let index = this.source.front;
    if (n <= NEAR) {
      for (let left = n; left > 0; left--) index += isPairAt(text, index) ? 2 : 1;
      return index;
    }
    const pairs = (this.pairs ??= new Landmarks(text, isPairAt));
    const before = index - pairs.countBefore(index) + n;
    pairs.scanTo(index + 2 * n);
    return before + pairs.countWhile((pair, rank) => pair - rank < before);
  }

  /** A pattern runs over the text itself, so each placed item must equal the text's character at its index. */
  private checkPlaced(): void {
    const { placed, text } = this;
    const verified = (this.verified ??= new WeakSet());
    let count = 0;
    for (; count < placed.size && !verified.has(placed.at(count)); count++) {
      const { item, start, end } = placed.at(count);
      const own = start >= 0 && !isPairAt(text, start - 1) && characterAt(text, start);
      if (own && item === own && own.length === end - start) continue;
      throw new Error(`nextMatch: the handle holds ${show(item)}, which the text does not have there; take it first`);
    }
    for (const entry of placed.slice(count)) verified.add(entry);
  }
}

function isPairAt(text: string, index: number): boolean {
  // One out-of-bounds read would make the JavaScript engine deoptimise all later reads.
  return index >= 0 && index < text.length && (text.codePointAt(index) as number) > 0xffff;
}

function characterAt(text: string, index: number): string {
  const unit = text.charCodeAt(index);
  return unit >= 0xd800 && isPairAt(text, index) ? text.slice(index, index + 2) : String.fromCharCode(unit);
}

function characterBefore(text: string, end: number): string {
  return text.slice(end - (isPairAt(text, end - 2) ? 2 : 1), end);
}
