import { checkFunction, fail, NOT_A_STEP } from "../../core/checks.js";
import { RETURN, type Call } from "../calls.js";
import { report, type Finding } from "./finding.js";
import { ADVANCE_IS_NEXT, CLOSED_ONCE, DONE_STAYS_DONE, ENDS_MEET, LAZY, type Breach } from "./laws.js";
import { sameItem } from "./sameItem.js";
import { StageRun, type Baseline } from "./stageRun.js";
import type { Steps } from "./steps.js";
import { checkPlacement, MAX_ITEMS, type Check } from "./subject.js";
import { positionsUpTo, startsFor, trialsFor } from "./trials.js";
import { describeSetup, subsetsOfProtocol, type Setup } from "./witness.js";

/** Behind a source this slow, a stage that reads ahead still waits for it when it has answered. */
const LAG = 500;

/** Calls to make of a stage over one kind of source, and what they should give unless something is meant to throw. */
interface Trial {
  readonly calls: readonly Call[];
  readonly setup: Setup;
  readonly baseline?: Baseline;
}

type Failure = Trial & Breach & Finding;

export function checkStageArguments(name: string, stage: unknown, items: unknown): void {
  checkFunction(name, "stage", stage, NOT_A_STEP);
  if (!Array.isArray(items)) fail(TypeError, name, "items", "an array", items);
  if (items.length > MAX_ITEMS) fail(RangeError, name, "the length of items", `at most ${MAX_ITEMS}`, items.length);
}

/** Holds a stage to the laws that can be seen from outside it. */
export class StageExaminer {
  constructor(
    private readonly check: Check,
    private readonly stage: (source: never) => unknown,
  ) {}

  *examine(allItems: readonly unknown[]): Steps<void> {
    const { name, isAsync } = this.check;
    const subsets = subsetsOfProtocol(isAsync);
    for (const methods of subsets) {
      const setup = { items: allItems, methods };
      const run = this.start(setup);
      if (yield* run.isEager()) throw this.report({ setup, calls: [], law: LAZY, problem: "took from the source" });
      checkPlacement(this.check, run.iterable, run.subject);
    }
    const readPlain = (items: readonly unknown[]): Steps<Baseline> =>
      this.start({ items, methods: subsets[0] as Call[], lag: LAG }).readBaseline();

    // If it throws at an item, it must close its source. The other laws are tried on the items before that one.
    let items = allItems;
    let plain = yield* readPlain(items);
    const { failure, readsAhead: isReadAhead } = plain;
    if (failure) {
      yield* this.hold(subsets.map((methods) => ({ calls: [], setup: { items, methods, isReadAhead } })));
      while (plain.failure && items.length > 1) plain = yield* readPlain((items = items.slice(0, -1)));
      if (plain.failure)
        throw new Error(
          `${name}: the stage threw ${String(failure.cause)} over each part of items that was tried`,
          failure,
        );
    }
    if (!plain.readsAhead && !sameItem(plain.items, (yield* readPlain(items)).items))
      throw new Error(`${name}: a second pass gave other items; the stage must give the same ones each time`);

    const trials: Trial[][] = [];
    for (const methods of subsets) trials.push(yield* this.trialsOver({ items, methods, isReadAhead }, plain));
    yield* this.hold(trials.flat());
  }

  private start(setup: Setup): StageRun {
    return new StageRun(this.check, this.stage, setup);
  }

  /** The trials of a source, and then each start followed by `return()` and by an error of the source. */
  private *trialsOver(setup: Setup, plain: Baseline): Steps<Trial[]> {
    const run = this.start(setup);
    const baseline = { ...(yield* run.readBaseline()), items: plain.items, readsAhead: plain.readsAhead };
    const starts = startsFor(run.subject, plain.items.length);
    const exits = starts.map((calls) => [...calls, RETURN]);
    return [
      ...[...trialsFor(run.subject, plain.items.length), ...exits].map((calls) => ({ calls, setup, baseline })),
      ...exits.map((calls): Trial => ({ calls, setup: { ...setup, fault: "return" } })),
      ...positionsUpTo(setup.items.length - 1).flatMap((fault) =>
        starts.map((calls) => ({ calls, setup: { ...setup, fault } })),
      ),
    ];
  }

  /**
   * Throws for the trial that fails in the fewest calls, if any does. A wrong answer before the end comes first: ends
   * that cross also yield after the end, and law 7 would name the symptom.
   */
  private *hold(trials: readonly Trial[]): Steps<void> {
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

  private *attempt({ calls, setup, baseline }: Trial, limit: number): Steps<Failure | undefined> {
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

  /** An advance may only be the quickest way to where the ends cross. It is, if pulls in its place go wrong too. */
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
