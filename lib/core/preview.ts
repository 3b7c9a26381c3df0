import { REUSABLE } from "../protocol.js";
import { LOWER, UPPER, type Side } from "./bounds.js";
import { isIterator } from "./checks.js";
import { abort } from "./closing.js";
import { Cursor, END, type End } from "./cursor.js";
import { isAnyPipeline } from "./describing.js";
import { open, openCollection, Pipeline } from "./pipeline.js";
import { inputsOf } from "./plan.js";
import { LOCKSTEP, type Trait } from "./traits.js";

/** What can be known of an iterable without opening anything foreign, unless that is marked `REUSABLE`. */
export type Preview = Pick<Cursor<unknown>, "bound" | "has">;

/** Replaces a foreign iterable in a preview, which is never pulled. Its size is unknown, and it has no back end. */
export class Unopened extends Cursor<never> {
  pull(): End {
    return END;
  }
}

/**
 * Replaces a `REUSABLE` source in a preview. On first use it opens a pass, records its bounds and traits, and closes
 * it.
 */
export class Glimpse extends Unopened {
  private answers: { lower: number; upper: number; traits: boolean[] } | undefined = undefined;

  constructor(private readonly openPass: () => Preview & { close(): void }) {
    super();
  }

  override bound(side: Side): number {
    const { lower, upper } = this.look();
    return side === UPPER ? upper : lower;
  }

  override has(trait: Trait): boolean {
    return this.look().traits[trait]!;
  }

  private look(): NonNullable<Glimpse["answers"]> {
    if (this.answers) return this.answers;
    const pass = this.openPass();
    try {
      const traits = Array.from({ length: LOCKSTEP + 1 }, (_, trait) => pass.has(trait as Trait));
      this.answers = { lower: pass.bound(LOWER), upper: pass.bound(UPPER), traits };
    } catch (error) {
      abort(pass, error);
    }
    pass.close();
    return this.answers;
  }
}

/** @param inspect May return a cursor for a foreign iterable, if it can do so without opening the iterable. */
export function preview(
  source: Iterable<unknown>,
  inspect?: (foreign: Iterable<unknown>) => Cursor<unknown> | undefined,
): Preview {
  function openUnseen<T>(input: Iterable<T>): Cursor<T> {
    if (input instanceof Pipeline) return input.openWith(openUnseen) as Cursor<T>;
    if (isMarkedReusable(input)) return new Glimpse(() => open(input));
    return (openCollection(input) ?? inspect?.(input) ?? new Unopened()) as Cursor<T>;
  }
  return openUnseen(source);
}

export function isMarkedReusable(source: unknown): boolean {
  return (source as { [REUSABLE]?: unknown })[REUSABLE] === true;
}

/** Whether a second pass would miss items: true of an iterator, and of a pipeline that reads one, also as a part. */
export function isOneShot(source: Iterable<unknown>): boolean {
  return readsAny(source, (input) => isIterator(input) || saysOneShot(input));
}

/** Whether it is one of our sources, and says that it can be read only once. */
export function saysOneShot(input: object): boolean {
  return isAnyPipeline(input) && !!(input as Pipeline<unknown>).plan.isOneShot?.();
}

/** Whether `test` accepts a source of either entry, or any input or part of it that can be found without reading. */
export function readsAny(source: unknown, test: (input: object) => boolean): boolean {
  // Each input, with how many levels of its items are read as sources.
  const inputs = new Map<unknown, number>([[source, 0]]);
  function note(input: unknown, depth: number): void {
    if (Object(input) !== input || depth <= (inputs.get(input) ?? -1)) return;
    // A Map visits a key again if it is added again.
    inputs.delete(input);
    inputs.set(input, depth);
  }
  for (const [input, depth] of inputs) {
    if (test(Object(input) as object)) return true;
    if (isAnyPipeline(input)) {
      const pipeline = input as Pipeline<unknown>;
      for (const each of inputsOf(pipeline)) note(each, pipeline.plan.readsParts ? depth + 1 : depth);
    } else if (depth > 0 && openCollection(input as Iterable<unknown>)) {
      for (const part of input as Iterable<unknown>) note(part, depth - 1);
    }
  }
  return false;
}
