import type { End } from "../../core/cursor.js";
import { Window } from "../scanning/window.js";
import { BackEdge } from "./backEdge.js";
import { ByteLines } from "./byteLines.js";
import type { Format } from "./format.js";

/** The lines of some bytes, also from the back if they have a size. A step at one end settles the other. */
export class TwoEndedLines<W extends symbol> extends ByteLines<W> {
  private back: BackEdge<W> | undefined = undefined;

  override pull(back?: boolean): string | End | W {
    if (!back) {
      this.settleBack();
      return super.pull();
    }
    const front = this.front ?? this.start();
    return typeof front === "symbol" ? front : this.backEdge().pull(front.settle());
  }

  override pass(n: number, back?: boolean): number | W {
    this.settleBack();
    if (!back) return super.pass(n);
    const front = this.front ?? this.start();
    return typeof front === "symbol" ? front : this.backEdge().pass(n, front.settle());
  }

  private settleBack(): void {
    if (this.back) this.limit = this.back.settle();
  }

  private backEdge(): BackEdge<W> {
    const { input, limit, largestBlock, format, settings } = this;
    return (this.back ??= new BackEdge(new Window(input, limit, largestBlock), format as Format, settings, limit));
  }
}
