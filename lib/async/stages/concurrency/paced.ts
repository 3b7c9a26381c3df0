import { isIterator } from "../../../core/checks.js";
import { Pipeline } from "../../../core/pipeline.js";
import { inputsOf } from "../../../core/plan.js";
import { preview, readsAny } from "../../../core/preview.js";
import { EFFECTS, SKIPS } from "../../../core/traits.js";
import { ADVANCE_BY } from "../../../protocol.js";
import { AsyncCursor, type Pulled, type Tail } from "../../core/cursor.js";
import { ForeignCursor } from "../../core/cursors/foreignCursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { recipeOf, type Open } from "../../core/pipeline.js";
import { Reader } from "../../core/reader.js";
import { resume, type Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { realNow } from "./eventLoop.js";
import { Pacer } from "./pacer.js";

export type PacedOpen = Open & { readonly pacer: Pacer };

/**
 * Wraps `open` so that it paces what it opens, unless a later stage has already done so. Every stage is paced, because
 * a stage such as `filter` may read for ever without yielding an item.
 */
export function paced(open: Open | PacedOpen): PacedOpen {
  if ("pacer" in open) return open;
  const pacer = new Pacer();
  function openPaced<T>(source: Source<T>): AsyncCursor<T> {
    const cursor = open(source, openPaced);
    const recipe = recipeOf(source);
    if (recipe) return new Paced(cursor, pacer, inputsOf(recipe).length === 0);
    if (source instanceof Pipeline) return new PacedSync(cursor, pacer, source);
    if (cursor instanceof ForeignCursor) cursor.hearsProgress = source instanceof Reader;
    return new Paced(cursor, pacer, true);
  }
  return Object.assign(openPaced, { pacer });
}

class Paced<T> extends Relay<T> {
  /** A resumed pull is not delayed, or `close` could reach a source whose end has arrived but has not been seen. */
  private isPulling = false;

  /** @param isSource Whether each wait in an advance brings data, such as a page or a block of a file. */
  constructor(
    source: AsyncCursor<T>,
    protected readonly pacer: Pacer,
    private readonly isSource: boolean,
  ) {
    super(source);
  }

  override pull(): Pulled<T> {
    const { pacer } = this;
    if (!this.isPulling && pacer.mustWait()) {
      this.isPulling = true;
      return pacer.wait();
    }
    const { progress } = pacer;
    const item = this.source.pull();
    this.isPulling = isWait(item);
    pacer.progress = this.isPulling ? progress : progress + 1;
    return item;
  }

  override advance(n: number, uncounted?: boolean): Task<number> {
    // Advances by its own pulls, so that each item is paced, and only items that the source yields count as progress.
    if (!this.has(SKIPS)) return AsyncCursor.prototype.advance.call(this, n);
    return this.follow(this.source.advance(n, uncounted));
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T> | undefined> {
    const tail = this.source.tail && (yield* this.follow(this.source.tail(wanted)));
    if (tail) this.source = tail;
    return tail && this;
  }

  private *follow<R>(task: Task<R>): Task<R> {
    let answer;
    while (isWait((answer = resume(task)))) {
      yield answer;
      if (this.isSource && this.noteProgress()) yield this.pacer.wait();
    }
    if (this.noteProgress()) yield this.pacer.wait();
    return answer;
  }

  /** Records progress, and returns whether the time slice is over. */
  protected noteProgress(steps?: number): boolean {
    this.pacer.progress++;
    return this.pacer.mustWait(steps);
  }
}

const PIECE_MS = 2;
/** A piece this long is always followed by a turn. Otherwise a clock that moves only between turns lets pieces grow. */
const LONG_PIECE = 2 ** 15;

/** A sync pipeline cannot be interrupted. If it has to produce the items that it skips, it is advanced in pieces. */
class PacedSync<T> extends Paced<T> {
  private produces: boolean | undefined = undefined;

  constructor(
    source: AsyncCursor<T>,
    pacer: Pacer,
    private readonly pipeline: Pipeline<unknown>,
  ) {
    super(source, pacer, true);
  }

  override *advance(n: number, uncounted?: boolean): Task<number> {
    if (!(this.produces ??= producesToPass(this.pipeline))) return yield* super.advance(n, uncounted);
    let passed = 0;
    for (let piece = 1; passed < n;) {
      const start = realNow();
      const wanted = Math.min(piece, n - passed);
      const count = yield* this.source.advance(wanted);
      passed += count;
      if (this.noteProgress(count) || count >= LONG_PIECE) yield this.pacer.wait();
      if (count < wanted) break;
      piece = realNow() - start < PIECE_MS ? piece * 2 : Math.ceil(piece / 2);
    }
    return passed;
  }
}

function producesToPass(pipeline: Pipeline<unknown>): boolean {
  const cursor = preview(pipeline);
  if (cursor.has(EFFECTS) || !cursor.has(SKIPS)) return true;
  return readsAny(pipeline, (input) => isIterator(input) && !(ADVANCE_BY in input));
}
