// To tell which pipeline is running, or to count its items, takes as long as a short run does. So most runs are told
// apart only by their shape: their steps' names, and roughly their source's size. Each shape has a budget for the rest.
import type { Plan, Planned } from "../../core/plan.js";
import { mapPure } from "../../stages/mapping/mapPure.js";
import { limits } from "./limits.js";

const SHAPES = 1024;
/** In lookups. */
const FIRST_CREDIT = 2;
const MOST_CREDIT = 128;
/** In runs. */
const FIRST_GAP = 4;
const GAP_WHILE_LONG = 8;
const LONGEST_GAP = 256;

/** By shape, and then by the magnitude of the source's size. */
const budgets: (Budget[] | undefined)[] = /* @__PURE__ */ new Array<undefined>(SHAPES);
let shapesSeen = 0;

/** Adds a step to the number that stands for a shape. */
export function shapeWith(shape: number, name: string): number {
  return (shape * 31 + name.length * 7 + name.charCodeAt(name.length - 1)) & (SHAPES - 1);
}

export function budgetOf(shape: number, size: number | undefined): Budget {
  const magnitude = size === undefined ? 0 : 33 - Math.clz32(Math.min(size, 2 ** 31));
  return ((budgets[shape] ??= newShape())[magnitude] ??= new Budget());
}

function newShape(): Budget[] {
  shapesSeen++;
  return [];
}

export function hasManyShapes(): boolean {
  return shapesSeen >= limits.manyShapes;
}

/** Loops are looked up for as long as they pay for that, and items are counted in a sample of the runs. */
export class Budget {
  /** The items that loops have handled, less `longRun` for each lookup. */
  private credit = FIRST_CREDIT * limits.longRun;
  private runsSinceSample = 0;
  private gap = FIRST_GAP;
  private earning: Plan | undefined = undefined;

  /** Pays for a lookup, if it can. */
  spend(): boolean {
    if (this.credit < limits.longRun) return false;
    this.credit = Math.min(this.credit, MOST_CREDIT * limits.longRun) - limits.longRun;
    return true;
  }

  earn(items: number): void {
    // A whole number, since a loop that counts in a float is slower.
    this.credit += Math.min(items, MOST_CREDIT * limits.longRun) | 0;
  }

  /** A stage that changes nothing and earns each item, for a loop that may stop at any. */
  earner(): Plan {
    return (this.earning ??= (mapPure((item) => (this.credit++, item)) as Planned).plan as Plan);
  }

  /** Notes a run. If it is a sample, gives how many runs it stands for, and otherwise 0. */
  sample(): number {
    const runs = ++this.runsSinceSample;
    // Where every run counts as long, as in the tests, each is a sample.
    if (runs < Math.min(this.gap, limits.longRun)) return 0;
    this.runsSinceSample = 0;
    this.gap = varied(Math.min(2 * runs, LONGEST_GAP));
    return runs;
  }

  /** Has the next sample taken soon, since this one was long. */
  keepSampling(): void {
    this.gap = varied(GAP_WHILE_LONG);
  }
}

let seed = 1;

/** With a fixed gap, of two pipelines that take turns only one would be sampled. */
function varied(gap: number): number {
  seed = (seed * 75) % 65_537;
  return gap + (seed % gap) - (gap >> 1);
}

/** Lets a test start as a program does. */
export function resetBudgets(): void {
  budgets.fill(undefined);
  [shapesSeen, seed] = [0, 1];
}

/** What one run may do on its shape's budget. */
export interface Turn {
  readonly budget: Budget;
  /** Whether a lookup has been paid for. */
  readonly mayLookUp: boolean;
  /** How many runs it stands for as a sample, or 0. */
  readonly sampled: number;
  /** How many items its first source has, if that is known. */
  readonly size: number | undefined;
}
