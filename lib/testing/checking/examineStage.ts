import { checkFunction, fail } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { NEXT, RETURN, type Call } from "../calls.js";
import { report, threw, type Finding } from "./finding.js";
import { ADVANCE_IS_NEXT, CLOSED_ONCE, DONE_STAYS_DONE, ENDS_MEET, LAZY, type Breach } from "./laws.js";
import { sameItem } from "./sameItem.js";
import { StageRun, type Baseline } from "./stageRun.js";
import type { Steps } from "./steps.js";
import { checkPlacement, MAX_ITEMS, type Check } from "./subject.js";
import { positionsUpTo, startsFor, trialsFor } from "./trials.js";
import { describeSetup, subsetsOfProtocol, type Setup } from "./witness.js";

/** A source's delay in microtask turns. It is long enough that a read-ahead is still pending when the stage returns. */
const LAG = 500;

/**
 * Calls to make on a stage over one kind of source. `baseline` has the expected results, unless an error is expected.
 */
interface StageTrial {
  readonly calls: readonly Call[];
  readonly setup: Setup;
  readonly baseline?: Baseline;
}

type Failure = StageTrial & Breach & Finding;

export function checkStageArguments(name: string, stage: unknown, items: unknown): void {
  checkFunction(name, "stage", stage, NOT_A_STEP);
  if (!Array.isArray(items)) fail(TypeError, name, "items", "an array", items);
  if (items.length > MAX_ITEMS) fail(RangeError, name, "the length of items", `at most ${MAX_ITEMS}`, items.length);
}

/** Checks a stage against the laws that can be observed from outside it. */
export class StageExaminer {
  private readonly subsets: readonly Call[][];

  constructor(
    private readonly check: Check,
    private readonly stage: (source: never) => unknown,
  ) {
    this.subsets = subsetsOfProtocol(check.isAsync);
  }

  *examine(items: readonly unknown[]): Steps<void> {
    for (const methods of this.subsets) yield* this.examineOpening({ items, methods });
    const plain = yield* this.readPlain(items);
    yield* plain.failure ? this.examineThrowing(items, plain) : this.examineReading(items, plain);
  }

  private *examineOpening(setup: Setup): Steps<void> {
    const run = this.start(setup);
    if (yield* run.isEager()) throw this.report({ setup, calls: [], law: LAZY, problem: "took from the source" });
    checkPlacement(this.check, run.iterable, run.subject);
  }

  private *examineReading(items: readonly unknown[], plain: Baseline): Steps<void> {
    if (!plain.readsAhead && !sameItem(plain.items, (yield* this.readPlain(items)).items))
      throw new Error(
        `${this.check.name}: a second pass gave other items; the stage must give the same ones each time`,
      );
    const trials: StageTrial[][] = [];
    for (const methods of this.subsets)
      trials.push(yield* this.trialsOver({ items, methods, isReadAhead: plain.readsAhead }, plain));
    yield* this.hold(trials.flat());
  }

  /** A stage that throws at an item must close its source. The other laws are tried on the items before that one. */
  private *examineThrowing(items: readonly unknown[], { failure, readsAhead }: Baseline): Steps<void> {
    yield* this.hold(
      this.subsets.map((methods) => ({ calls: [], setup: { items, methods, isReadAhead: readsAhead } })),
    );
    for (let start = items.slice(0, -1); start.length > 0; start = start.slice(0, -1)) {
      const plain = yield* this.readPlain(start);
      if (!plain.failure) return yield* this.examineReading(start, plain);
    }
    const problem = `the stage ${threw(failure?.cause)}; give it items that it can read, at least the first`;
    throw new Error(`${this.check.name}: ${problem}`, failure);
  }

  private readPlain(items: readonly unknown[]): Steps<Baseline> {
    return this.start({ items, methods: [NEXT], lag: LAG }).readBaseline();
  }

  private start(setup: Setup): StageRun {
    return new StageRun(this.check, this.stage, setup);
  }

  /**
   * The trials that `checkSource` uses, plus each partial read followed by `return()` or by an error from the source.
   */
  private *trialsOver(setup: Setup, plain: Baseline): Steps<StageTrial[]> {
    const run = this.start(setup);
    const baseline = { ...(yield* run.readBaseline()), items: plain.items, readsAhead: plain.readsAhead };
    const starts = startsFor(run.subject, plain.items.length);
    const exits = starts.map((calls) => [...calls, RETURN]);
    return [
      ...[...trialsFor(run.subject, plain.items.length), ...exits].map((calls) => ({ calls, setup, baseline })),
      ...exits.map((calls): StageTrial => ({ calls, setup: { ...setup, fault: "return" } })),
      ...positionsUpTo(setup.items.length - 1).flatMap((fault) =>
        starts.map((calls) => ({ calls, setup: { ...setup, fault } })),
      ),
    ];
  }

  /**
   * Throws for the trial that fails in the fewest calls, if any fails. A wrong result before the end takes priority: a
   * stage whose ends cross also yields after its end, and reporting law 7 would name only the symptom.
   */
  private *hold(trials: readonly StageTrial[]): Steps<void> {
    let wrongAnswer: Failure | undefined;
    let wrongEnding: Failure | undefined;
    for (const trial of trials) {
      const failure = yield* this.attempt(trial, wrongAnswer?.calls.length ?? Infinity);
      if (!failure) continue;
      if (failure.law !== DONE_STAYS_DONE && failure.law !== CLOSED_ONCE) wrongAnswer = failure;
      else if (failure.calls.length < (wrongEnding?.calls.length ?? Infinity)) wrongEnding = failure;
    }
    const failure = wrongAnswer ? yield* this.blame(wrongAnswer) : wrongEnding && (yield* this.shorten(wrongEnding));
    if (failure) throw this.report(failure);
  }

  private *attempt({ calls, setup, baseline }: StageTrial, limit: number): Steps<Failure | undefined> {
    const run = this.start(setup);
    const breach = yield* run.findBreach(calls, baseline, limit);
    return breach && { ...breach, calls: run.calls, setup, ...(baseline && { baseline }) };
  }

  /** Leaves out each call that the failure does not need. */
  private *shorten(failure: Failure): Steps<Failure> {
    for (let index = failure.calls.length - 2; index >= 0; index--) {
      const calls = failure.calls.filter((_, at) => at !== index);
      failure = (yield* this.attempt({ ...failure, calls }, failure.calls.length)) ?? failure;
    }
    return failure;
  }

  /** A failing advance may only be the shortest way to make the ends cross. If pulls fail too, blames law 6 instead. */
  private *blame(failure: Failure): Steps<Failure> {
    if (failure.law !== ADVANCE_IS_NEXT) return failure;
    const most = (failure.baseline?.items.length ?? 0) + 1;
    const calls = failure.calls.flatMap((call) =>
      call.kind === "advance"
        ? Array<Call>(Math.min(call.n ?? 1, most)).fill({ kind: "next", back: !!call.back })
        : call,
    );
    const byPulls = yield* this.attempt({ ...failure, calls }, Infinity);
    return byPulls?.law === ENDS_MEET ? { ...failure, law: ENDS_MEET } : failure;
  }

  private report(failure: Failure): Error {
    return report(`${this.check.name}: ${failure.law} is broken over ${describeSetup(failure.setup)}`, failure);
  }
}
