/**
 * Models a handle's items as plain arrays, with no lookahead. For a peekable, `front` has all the items. For a merger,
 * it has only those that were put back. Each item is wrapped in a cell, to distinguish equal items.
 */
export class ArrayModel {
  sources = [];
  /** `taken` has the cells read from the front, and `gone` the ids read from the back. `save` restores only `taken`. */
  taken = new Set();
  gone = new Set();
  closed = false;

  constructor(items, compare = undefined) {
    this.front = items.map(toCell);
    this.compare = compare;
  }

  add(items) {
    this.sources.push(items.map(toCell));
  }

  left(cells) {
    return this.closed ? [] : cells.filter((cell) => !this.taken.has(cell) && !this.gone.has(cell.id));
  }

  cells() {
    const cells = this.left(this.front);
    for (let rest = this.sources.map((source) => this.left(source)); ;) {
      rest = rest.filter((source) => source.length > 0);
      if (rest.length === 0) return cells;
      cells.push(rest.reduce((a, b) => (this.compare(a[0].item, b[0].item) > 0 ? b : a)).shift());
    }
  }

  items() {
    return this.cells().map((cell) => cell.item);
  }

  take(n) {
    const cells = this.cells().slice(0, n);
    for (const cell of cells) this.taken.add(cell);
    return cells.map((cell) => cell.item);
  }

  /** Takes up to `n` items from the back, and returns them with the last item first. */
  takeBack(n) {
    const cells = this.cells().reverse().slice(0, n);
    for (const cell of cells) this.gone.add(cell.id);
    return cells.map((cell) => cell.item);
  }

  putBack(item) {
    this.front = [toCell(item), ...this.front];
  }

  replace(item) {
    const [{ id }] = this.cells();
    this.take(1);
    this.front = [{ id, item }, ...this.front];
  }

  /** Returns a function that restores the front to its current state. */
  save() {
    const saved = { front: this.front, taken: new Set(this.taken) };
    return () => Object.assign(this, saved);
  }

  breakUp() {
    const parts = [this.front, ...this.sources].map((cells) => this.left(cells).map((cell) => cell.item));
    [this.front, this.sources] = [[], []];
    return parts.filter((items) => items.length > 0);
  }
}

function toCell(item) {
  return { id: {}, item };
}
