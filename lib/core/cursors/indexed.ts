import { Cursor, END, type End } from "../cursor.js";
import { isBackEnd, type Trait } from "../traits.js";

/** The positions from `front` up to `limit`, of which a subclass makes items. */
export abstract class Positions<T> extends Cursor<T> {
  protected abstract front: number;
  protected abstract limit: number;

  override advance(n: number, back?: boolean): number {
    const passed = Math.min(n, this.bound());
    if (back) this.limit -= passed;
    else this.front += passed;
    return passed;
  }

  override bound(): number {
    return this.limit - this.front;
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) || super.has(trait);
  }
}

/** Item i is `at(i)`. */
export class Indexed<T> extends Positions<T> {
  protected front = 0;

  constructor(
    protected limit: number,
    private readonly at: (index: number) => T,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const { at } = this;
    return this.front < this.limit ? at(back ? --this.limit : this.front++) : END;
  }
}
