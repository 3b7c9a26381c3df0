/**
 * The vocabulary of the enrolment table. An entry names an export and gives:
 *
 * - `marks`: any of "A", "S", "B", "B*" and "L", as the API reference shows them; `note` adds a condition.
 * - `args(t)`: a list of argument lists, one for each case. Leave it out for an operation that is used bare.
 *   `t.spy(f)` wraps a callback that must run for every item, `t.pure(f)` one that must not run for an item passed
 *   over, and `t.source(items)` makes a further source of the kind under test.
 * - `model(source, ...args)`: the plainest lazy implementation; a generator for a stage. A source's model gets the
 *   arguments alone. The operation must give the same items and may never have taken more from any source.
 *
 * Where the defaults do not fit:
 *
 * - `input(items, t)`: makes the source's items from the suite's, as when they must be iterables or numbers.
 * - `use(lib, ...args)`: makes the step or source, where that is not `lib[name](...args)`.
 * - `endless`: it may never end. `oneShot`: a second iteration does not start again.
 * - `buffers`: it may read and hold its whole source, so advancing may produce that source's items.
 * - `buffersWithoutBack`, `buffersWithoutSize`: the same, but only over a source that lacks that.
 * - `opensLater`: it opens some sources when it reaches them, so a foreign one has no size or back end before.
 * - `holds`: how many items of its source an advance may produce because later items need them.
 * - `provesCount`: how many calls of a pure callback an advance from the front may make to see that its count is true.
 * - `lends`: it does not close its source.
 * - `opensAtOnce`: it is a handle, opened when it is made.
 */
export const source = (name, entry) => ({ name, kind: "source", marks: "", ...entry });
export const stage = (name, entry) => ({ name, kind: "stage", marks: "", ...entry });
export const consumer = (name, entry) => ({ name, kind: "consumer", marks: "", ...entry });

/** An export that is no source, stage or consumer, with the reason. */
export const other = (name, reason) => ({ name, kind: "other", marks: "", reason });

/** A second name for an export. */
export const alias = (name, of) => ({ name, kind: "alias", marks: "", of });

/** A whole number for any item, so that callbacks also work on `undefined`, `null`, NaN and arrays. */
export function num(item) {
  if (Array.isArray(item)) return item.reduce((total, part) => total + num(part), 0);
  return Number.isInteger(item) ? item : String(item).length;
}

export const isEven = (item) => num(item) % 2 === 0;
