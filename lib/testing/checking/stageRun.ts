import { checkResult } from "../../core/checks.js";
import { HINT, isStep, NEXT, perform, RETURN, supports, type Call } from "../calls.js";
import { threw } from "./finding.js";
import {
  ADVANCE_IS_NEXT,
  CLOSED_ONCE,
  DONE_STAYS_DONE,
  ENDS_MEET,
  HINTS_ARE_TRUE,
  LIMIT_IS_ADVICE,
  type Breach,
} from "./laws.js";
import { Ledger } from "../ledger.js";
import type { Steps } from "./steps.js";
import { failLong, MAX_ITEMS, open, type Check, type Subject } from "./subject.js";
import { callsFor } from "./trials.js";
import { Witness, type Setup } from "./witness.js";

/** How many turns of the microtask queue an async stage gets to finish its background work. */
const TURNS = 50;

/** What a stage does when it is only pulled. */
export interface Baseline {
  readonly items: readonly unknown[];
  /** How many items it has taken from its source after 0, 1, 2 … pulls. */
  readonly taken: readonly number[];
  /** Whether a request to its source was still pending between calls. */
  readonly readsAhead: boolean;
  /** What its last pull threw, if it did. */
  readonly failure?: { readonly cause: unknown };
}

/** One pass of a stage over a witness. */
export class StageRun {
  readonly calls: Call[] = [];
  readonly iterable: unknown;
  readonly subject: Subject;
  private readonly witness: Witness;
  private isDone = false;

  constructor(
    private readonly check: Check,
    stage: (source: never) => unknown,
    setup: Setup,
  ) {
    this.witness = new Witness(setup, check.isAsync);
    this.iterable = stage(this.witness.source as never);
    this.subject = open(check, this.iterable);
  }

  /** Pulls to the end and records what happens, without checking any law. */
  *readBaseline(): Steps<Baseline> {
    const { witness } = this;
    const baseline = { items: [] as unknown[], taken: [0], readsAhead: false };
    while (baseline.items.length <= MAX_ITEMS) {
      let result;
      try {
        result = checkResult((yield this.subject.next()) as IteratorResult<unknown>);
      } catch (cause) {
        return { ...baseline, failure: { cause } };
      }
      if (result.done) return baseline;
      baseline.items.push(result.value);
      baseline.taken.push(witness.taken);
      yield* this.settle();
      baseline.readsAhead ||= witness.pending > 0;
    }
    yield* this.abandon();
    failLong(this.check);
  }

  /**
   * Makes the calls of `trial`, pulls to the end, and then calls each method once more. Finds only a breach that takes
   * fewer than `limit` calls.
   *
   * @param baseline The expected results. Without it, an error is expected, and only what follows the end is checked.
   */
  *findBreach(trial: readonly Call[], baseline: Baseline | undefined, limit: number): Steps<Breach | undefined> {
    const { calls, subject } = this;
    const ledger = baseline && new Ledger(baseline.items, baseline.readsAhead);
    const afterwards = [...callsFor(subject, 0), RETURN];
    let breach: Breach | undefined;
    while (!breach && calls.length + 1 < Math.min(limit, 2 * MAX_ITEMS)) {
      const call = trial[calls.length] ?? (this.isDone ? afterwards.shift() : NEXT);
      if (!call) break;
      calls.push(call);
      const wrong = yield* this.isDone ? this.callWhenDone(call) : this.call(call, ledger);
      breach = this.witness.breach ?? wrong ?? (this.isDone ? yield* this.findLeak() : this.findOverreach(baseline));
      if (call === RETURN && !supports(subject, RETURN)) break;
    }
    if (!this.isDone) yield* this.abandon();
    return breach;
  }

  /** Whether applying and opening the stage was enough to make it read from its source. */
  *isEager(): Steps<boolean> {
    yield* this.settle();
    const isEager = this.witness.steps > 0;
    yield* this.abandon();
    return isEager;
  }

  private *call(call: Call, ledger: Ledger | undefined): Steps<Breach | undefined> {
    const { steps } = this.witness;
    const isHint = !isStep(call) && call !== RETURN;
    let answer;
    try {
      answer = perform(this.subject, call);
      if (!isHint) answer = yield answer;
    } catch (cause) {
      this.isDone = true;
      return ledger && { law: this.lawOfAnswer(call), problem: threw(cause), cause };
    }
    if (isHint && this.witness.steps > steps) return { law: this.lawOfAnswer(call), problem: "took from the source" };
    this.isDone = tellsEnd(call, answer);
    const problem = ledger?.check(call, answer);
    return problem ? { law: this.lawOfAnswer(call), problem } : undefined;
  }

  private *callWhenDone(call: Call): Steps<Breach | undefined> {
    const wrong = yield* this.call(call, new Ledger([]));
    this.isDone = true;
    return wrong && { ...wrong, law: DONE_STAYS_DONE };
  }

  /** The law that a wrong result breaks. Even plain pulls can go wrong, if the stage misuses a method of its source. */
  private lawOfAnswer(call: Call): string {
    const { calls } = this;
    if (call === RETURN) return CLOSED_ONCE;
    if (calls[0]?.kind === "limit") return LIMIT_IS_ADVICE;
    if (call === HINT) return HINTS_ARE_TRUE;
    if (calls.some(({ kind }) => kind === "advance")) return ADVANCE_IS_NEXT;
    if (calls.some(({ back }) => back)) return ENDS_MEET;
    return calls.includes(HINT) ? HINTS_ARE_TRUE : ADVANCE_IS_NEXT;
  }

  private *findLeak(): Steps<Breach | undefined> {
    const { witness } = this;
    yield* this.settle(() => !witness.isOpen());
    if (!witness.isOpen()) return undefined;
    const reason = supports(this.subject, RETURN) ? "" : ", and the iterator has no return method";
    return { law: CLOSED_ONCE, problem: `left the source open${reason}` };
  }

  /** Finds an advance that takes a different number of items from the source than pulls do. */
  private findOverreach(baseline: Baseline | undefined): Breach | undefined {
    const { calls } = this;
    if (!baseline || baseline.readsAhead || calls.at(-1)?.kind !== "advance" || calls.some(({ back }) => back)) return;
    const pulls = calls.filter(isStep).reduce((sum, { n = 1 }) => sum + n, 0);
    const [taken, expected] = [this.witness.taken, baseline.taken[pulls]];
    if (taken === expected) return undefined;
    return { law: ADVANCE_IS_NEXT, problem: `has taken ${taken} items of the source, where pulls take ${expected}` };
  }

  /** Gives an async stage time for what it does between calls. */
  private *settle(isSettled?: () => boolean): Steps<void> {
    for (let turn = 0; this.check.isAsync && turn < TURNS && !isSettled?.(); turn++) yield;
  }

  private *abandon(): Steps<void> {
    yield* this.call(RETURN, undefined);
  }
}

function tellsEnd({ kind, n }: Call, answer: unknown): boolean {
  if (kind === "advance") return answer !== n;
  return kind === "return" || (kind === "next" && !!(answer as IteratorResult<unknown> | undefined)?.done);
}
