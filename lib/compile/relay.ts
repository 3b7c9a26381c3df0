import { Cursor, type End, type Side } from "../core/cursor.js";

/** A cursor that cannot be told from the one behind it. A subclass has a `pull` of its own. */
export class Relay<T> extends Cursor<T> {
  constructor(protected readonly source: Cursor<T>) {
    super();
    // Callers ask whether these are overridden. An advance by pulls then also uses the subclass's `pull`.
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It stays a method.
    if (source.advance === Cursor.prototype.advance) this.advance = source.advance;
    if (source.pullLast) this.pullLast = source.pullLast.bind(source);
    if (source.over) this.over = source.over.bind(source);
  }

  pull(back?: boolean): T | End {
    return this.source.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.source.advance(n, back);
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hasBack(sized?: boolean): boolean {
    return this.source.hasBack(sized);
  }

  override isWatched(): boolean {
    return this.source.isWatched();
  }

  override prefersFront(): boolean {
    return this.source.prefersFront();
  }

  override close(): void {
    this.source.close();
  }
}
