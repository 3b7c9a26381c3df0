/**
 * The fields of the law table. Each entry names an export, and has:
 *
 * - `marks`: any of "A", "S", "B", "B*" and "L", as the API reference shows them. `note` adds a condition.
 * - `args(t)`: a list of argument lists, one for each case. Omit it for an operation that is used without a call,
 *   such as `rev`. `t.spy(f)` wraps a callback that must run for every item, and `t.pure(f)` one that must not run for
 *   a skipped item. `t.source(items)` makes another source of the kind under test.
 * - `model(source, ...args)`: the simplest lazy implementation, which for a stage is a generator. A source's model gets
 *   only the arguments. The operation must yield the same items, and never take more from a source than the model has.
 *
 * These fields are optional:
 *
 * - `input(items, t)`: converts the suite's items, for an operation that needs iterables or numbers, for example.
 * - `use(lib, ...args)`: makes the step or source, if that is not `lib[name](...args)`.
 * - `endless`: the operation may never end.
 * - `oneShot`: a second iteration does not start again.
 * - `buffers`: it may buffer its whole source, so an advance may pull that source's items.
 * - `buffersWithoutBack`, `buffersWithoutSize`: like `buffers`, but only if the source has no back end, or no size.
 * - `opensLater`: it opens some sources only on reaching them. Until then, a foreign one has no size or back end.
 * - `holds`: how many items an advance may pull from the sources, because later items need them.
 * - `provesCount`: how many times an advance from the front may call a pure callback to verify its count.
 * - `lends`: it does not close its source.
 * - `opensAtOnce`: it is a handle, which opens its source when it is created.
 */
export const source = (name, entry) => ({ name, kind: "source", marks: "", ...entry });
export const stage = (name, entry) => ({ name, kind: "stage", marks: "", ...entry });
export const consumer = (name, entry) => ({ name, kind: "consumer", marks: "", ...entry });

/** An export that is not a source, stage or consumer, with the reason. */
export const other = (name, reason) => ({ name, kind: "other", marks: "", reason });

/** A second name for an export. */
export const alias = (name, of) => ({ name, kind: "alias", marks: "", of });

/** Maps any item to a whole number, so that callbacks also work on `undefined`, `null`, NaN and arrays. */
export function num(item) {
  if (Array.isArray(item)) return item.reduce((total, part) => total + num(part), 0);
  return Number.isInteger(item) ? item : String(item).length;
}

export const isEven = (item) => num(item) % 2 === 0;
