/** A ring buffer with amortised O(1) steps at both ends. Only take from it, or index it, within its `size`. */
export class Deque<T> {
  size = 0;
  private start = 0;
  /** Its length is a power of two, so a mask wraps an index. */
  private slots: (T | undefined)[] = [undefined, undefined, undefined, undefined];

  at(index: number): T {
    return this.slots[this.slot(index)] as T;
  }

  push(item: T): void {
    this.makeRoom();
    this.slots[this.slot(this.size++)] = item;
  }

  unshift(item: T): void {
    this.makeRoom();
    this.size++;
    this.slots[(this.start = this.slot(-1))] = item;
  }

  pop(): T {
    return this.vacate(this.slot(--this.size));
  }

  shift(): T {
    const { start } = this;
    this.start = this.slot(1);
    this.size--;
    return this.vacate(start);
  }

  /** Drops up to `n` items from one end and returns how many. */
  drop(n: number, back?: boolean): number {
    const count = Math.min(n, this.size);
    for (let left = count; left > 0; left--) {
      if (back) this.pop();
      else this.shift();
    }
    return count;
  }

  /** Copies the first `count` items into a new array. */
  slice(count: number = this.size): T[] {
    const items: T[] = [];
    for (let index = 0; index < count; index++) items.push(this.at(index));
    return items;
  }

  private slot(index: number): number {
    return (this.start + index) & (this.slots.length - 1);
  }

  private vacate(slot: number): T {
    const item = this.slots[slot] as T;
    this.slots[slot] = undefined;
    return item;
  }

  private makeRoom(): void {
    if (this.size < this.slots.length) return;
    const slots: (T | undefined)[] = this.slice();
    while (slots.length < 2 * this.size) slots.push(undefined);
    this.slots = slots;
    this.start = 0;
  }
}
