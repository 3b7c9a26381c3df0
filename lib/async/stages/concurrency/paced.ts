import { isIterator } from "../../../core/checks.js";
import { Pipeline } from "../../../core/pipeline.js";
import { preview, readsAny } from "../../../core/preview.js";
import { EFFECTS, SKIPS } from "../../../core/traits.js";
import { ADVANCE_BY } from "../../../protocol.js";
import { AsyncCursor, type Pulled, type Tail } from "../../core/cursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { inputsOf, open as openPlainly, recipeOf, type Open } from "../../core/pipeline.js";
import { resume, type Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { isSliceOver, Pacer, waitForTurn } from "./turns.js";

/**
 * Opens a source so that it gives the event loop its turns. Every stage of it is paced, since one such as `filter` may
 * go on reading for ever without an answer.
 *
 * @param open The one that the caller was given. Another than the plain one has its own reasons to see each stage.
 */
export function openPaced<T>(source: Source<T>, open: Open = openPlainly): AsyncCursor<T> {
  if (open !== openPlainly && open !== openPaced) return new Paced(open(source));
  const recipe = recipeOf(source);
  if (!recipe) return source instanceof Pipeline ? new PacedSync(source) : new Paced(openPlainly(source));
  const cursor = recipe.makeCursor(openPaced);
  return inputsOf(recipe).length > 0 || recipe.plan.passesSkips ? new Paced(cursor) : new PacedWalk(cursor);
}

let steps = 0;

/**
 * A number that changes when a paced cursor finishes a step: an advance, or a pull that is not part of another pull.
 * Read before and after one poll of an advance, it tells whether that is getting anywhere.
 */
export function progress(): number {
  return steps;
}

function noteStep(): void {
  steps = (steps + 1) | 0;
}

class Paced<T> extends Relay<T> {
  protected readonly pacer = new Pacer();
  /** A pull that is under way is not held up, or its source might have ended unnoticed when it is closed. */
  private isPulling = false;

  override pull(): Pulled<T> {
    if (!this.isPulling && this.pacer.mustWait()) {
      this.isPulling = true;
      return waitForTurn();
    }
    const before = steps;
    const item = this.source.pull();
    steps = before;
    this.isPulling = isWait(item);
    if (!this.isPulling) noteStep();
    return item;
  }

  override advance(n: number): Task<number> {
    return this.has(SKIPS) ? this.follow(this.source.advance(n)) : AsyncCursor.prototype.advance.call(this, n);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T> | undefined> {
    const tail = this.source.tail && (yield* this.follow(this.source.tail(wanted)));
    if (tail) this.source = tail;
    return tail && this;
  }

  protected *follow<R>(task: Task<R>): Task<R> {
    const answer = yield* task;
    noteStep();
    if (this.pacer.mustWait()) yield waitForTurn();
    return answer;
  }
}

/** For a source of ours whose advance may go page by page or state by state. Each wait in it ends a step. */
class PacedWalk<T> extends Paced<T> {
  protected override follow<R>(task: Task<R>): Task<R> {
    return super.follow(this.inSteps(task));
  }

  private *inSteps<R>(task: Task<R>): Task<R> {
    let answer;
    while (isWait((answer = resume(task)))) {
      yield answer;
      noteStep();
      if (this.pacer.mustWait()) yield waitForTurn();
    }
    return answer;
  }
}

/** Nothing can interrupt a pipeline of the main entry. So if it has to produce what it passes, it advances in pieces. */
class PacedSync<T> extends Paced<T> {
  private produces: boolean | undefined = undefined;

  constructor(private readonly pipeline: Pipeline<Awaitable<T>>) {
    super(openPlainly(pipeline));
  }

  override advance(n: number): Task<number> {
    this.produces ??= producesToPass(this.pipeline);
    return this.produces ? this.advanceInPieces(n) : super.advance(n);
  }

  private *advanceInPieces(n: number): Task<number> {
    let passed = 0;
    for (let piece = 1; passed < n;) {
      const wanted = Math.min(piece, n - passed);
      const count = yield* this.source.advance(wanted);
      passed += count;
      noteStep();
      if (count < wanted) break;
      piece = isSliceOver() ? Math.ceil(piece / 2) : piece * 2;
      if (this.pacer.mustWait()) yield waitForTurn();
    }
    return passed;
  }
}

function producesToPass(pipeline: Pipeline<unknown>): boolean {
  const cursor = preview(pipeline);
  if (cursor.has(EFFECTS) || !cursor.has(SKIPS)) return true;
  return readsAny(pipeline, (input) => isIterator(input) && !(ADVANCE_BY in input));
}
