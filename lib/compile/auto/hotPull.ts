import { isEnd, type Cursor } from "../../core/cursor.js";
import { fromCursor, open, StagePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";
import { fusePull } from "../fusePull.js";
import { isStateless, MAX_STAGES } from "../plans.js";
import { ReplacedPull } from "../replacedPull.js";
import { limits } from "./limits.js";
import { Meter } from "./meter.js";
import { noteLong } from "./patience.js";
import { siteOf, Sites } from "./sites.js";
import { isOn } from "./switch.js";

/** How many items go by between two reports of a site that is not yet hot. */
const REPORT_PERIOD = 4096;

const sites = /* @__PURE__ */ new Sites(fusePull);

/** The same items, where each stretch of stages without state gets a generated `pull` once it is hot. */
export function withHotPulls<T>(source: Iterable<T>, shape: number): Iterable<T> {
  return source instanceof StagePipeline
    ? fromCursor({ name: "autoCompile" }, () => openWarming<T>(source, shape, 0))
    : source;
}

/** Only the last stages are looked at, so that a very long pipeline needs no more stack than it otherwise would. */
function openWarming<T>(source: Iterable<T>, shape: number, depth: number): Cursor<T> {
  if (!(source instanceof StagePipeline) || depth >= MAX_STAGES) return open(source);
  const stretch: StagePipeline<unknown, unknown>[] = [];
  let input: Iterable<unknown> = source;
  for (
    ;
    input instanceof StagePipeline && isStateless(input.plan) && stretch.length < MAX_STAGES;
    input = input.source
  ) {
    stretch.push(input);
  }
  if (stretch.length === 0) return source.makeCursor((each) => openWarming(each, shape, depth + 1)) as Cursor<T>;
  return warming(openWarming(input, shape, depth + stretch.length), stretch.reverse(), shape) as Cursor<T>;
}

function warming(input: Cursor<unknown>, stretch: StagePipeline<unknown, unknown>[], shape: number): Cursor<unknown> {
  const meter = new Meter(input);
  let plain: Cursor<unknown> = meter;
  for (const stage of stretch) plain = stage.makeCursor(() => plain as Cursor<never>);
  const plans = stretch.map(({ plan }) => plan);
  return new Warming(plain, meter, input, plans, shape);
}

/** Pulls from the plain cursors and counts what they handle, until it can replace its own `pull`. */
class Warming extends ReplacedPull<unknown> {
  private site: number | undefined = undefined;
  private due = limits.longRun;

  constructor(
    plain: Cursor<unknown>,
    private readonly meter: Meter<unknown>,
    private readonly input: Cursor<unknown>,
    private readonly plans: readonly Plan[],
    private readonly shape: number,
  ) {
    super(plain);
  }

  override pull(back?: boolean): unknown {
    if (this.meter.pulled >= this.due && this.report()) return this.pull(back);
    const item = this.source.pull(back);
    if (isEnd(item)) this.reportRest();
    return item;
  }

  override close(): void {
    this.reportRest();
    super.close();
  }

  private reportRest(): void {
    if (this.meter.pulled >= limits.longRun) this.report();
  }

  /** Tells whether it has got a generated `pull`. */
  private report(): boolean {
    const { meter, plans } = this;
    noteLong(this.shape);
    const makePull = isOn() ? sites.visit((this.site ??= siteOf(plans)), plans, meter.pulled) : undefined;
    meter.pulled = 0;
    this.due = REPORT_PERIOD;
    if (makePull) this.pull = makePull(this.input, plans);
    return makePull !== undefined;
  }
}
