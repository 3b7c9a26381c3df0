import {
  gapAfter,
  sizeBetweenStrides,
  sizeWithout,
  spanBetweenStrides,
  spanOfStrides,
  stridesAtOnce,
  stridesIn,
} from "../common/arithmetic/sizes.js";
import { MAX_COUNT } from "../core/checks.js";
import { LOWER_WITHOUT_SCAN } from "../core/cursor.js";
import { checkSize } from "../core/exhaust.js";
import { advance, each, eachLeft, passOver, type Emitter, type FuseStage } from "./emitter.js";
import type { Program } from "./program.js";

/** The stages that keep items by their position. */
export const slicingStages: Record<string, FuseStage> = {
  take(program, source, { count: left }) {
    const stop = (end: string): string => `if (${left} === 0) { ${end} }`;
    return {
      ...source,
      pull: (item, end) => `${stop(end)} ${left}--; ${source.pull(item, end)}`,
      each: (item, body, end) => `${stop(end)} ${each(source, item, `{ ${body} } ${left}--; ${stop(end)}`, end)}`,
      advance(n, passed) {
        const wanted = program.name();
        return `
          const ${wanted} = Math.min(${n}, ${left});
          ${passed} = 0;
          if (${wanted} > 0) { ${advance(program, source, wanted, passed)} }
          ${left} -= ${passed};`;
      },
      bound: (side) => `Math.min(${left}, ${source.bound(side)})`,
    };
  },

  skip(program, source, { name, count: pending }) {
    const settle = (end: string): string => `
      while (${pending} > 0) {
        if (${pending} === Infinity) ${program.bind(checkSize)}(${name}, ${source.bound(LOWER_WITHOUT_SCAN)});
        ${passOver(program, source, `Math.min(${pending}, ${MAX_COUNT})`, end)}
        if (${pending} < Infinity) ${pending} = 0;
      }`;
    return {
      ...source,
      pull: (item, end) => `${settle(end)} ${source.pull(item, end)}`,
      each: (item, body, end) => `${settle(end)} ${eachLeft(source, item, body, end)}`,
      advance(n, passed) {
        const block = program.name();
        return `${block}: { ${passed} = 0; ${settle(`break ${block};`)} ${advance(program, source, n, passed)} }`;
      },
      bound: (side) => `${program.bind(sizeWithout)}(${source.bound(side)}, ${pending})`,
    };
  },

  stepBy: (program, source, { count: step }) =>
    striding(program, source, step, {
      firstGap: "0",
      atOnce: `${program.bind(stridesAtOnce)}(${step})`,
      toPass: (gap) => gap,
      gapAfter: () => `${step} - 1`,
      span: spanOfStrides,
      size: stridesIn,
    }),

  skipEvery(program, source, { count: period }) {
    const kept = striding(program, source, period, {
      firstGap: `${period} - 1`,
      atOnce: `${stridesAtOnce(2)}`,
      toPass: (gap) => `${gap} === 0 ? 1 : 0`,
      gapAfter: (count, gap) => `${program.bind(gapAfter)}(${count}, ${gap}, ${period})`,
      span: spanBetweenStrides,
      size: sizeBetweenStrides,
    });
    // A period of 1 keeps nothing, and so reads nothing.
    return {
      ...kept,
      pull: (item, end) => `if (${period} === 1) { ${end} } ${kept.pull(item, end)}`,
      advance: (n, passed) => `if (${period} === 1) ${passed} = 0; else { ${advance(program, kept, n, passed)} }`,
      bound: (side) => `(${period} === 1 ? Math.min(0, ${source.bound(side)}) : ${kept.bound(side)})`,
    };
  },
};

type Arithmetic = (count: number, gap: number, step: number) => number;

/** What tells `stepBy`, which keeps the strides, from `skipEvery`, which keeps what lies between them. */
interface Strides {
  readonly firstGap: string;
  readonly atOnce: string;
  /** An expression for how many items to pass before the next pull. */
  readonly toPass: (gap: string) => string;
  readonly gapAfter: (count: string, gap: string) => string;
  readonly span: Arithmetic;
  readonly size: Arithmetic;
}

function striding(program: Program, source: Emitter, step: string, strides: Strides): Emitter {
  const [spanOf, sizeOf] = [program.bind(strides.span), program.bind(strides.size)];
  const gap = program.variable(strides.firstGap);
  return {
    open: source.open,
    cursors: source.cursors,
    pull: (item, end) => `
      ${passOver(program, source, strides.toPass(gap), end)}
      ${gap} = ${strides.gapAfter("1", gap)};
      ${source.pull(item, end)}`,
    advance(n, passed) {
      const [count, span, moved] = [program.name(), program.name(), program.name()];
      return `
        for (${passed} = 0; ${passed} < ${n}; ) {
          const ${count} = Math.min(${n} - ${passed}, ${strides.atOnce});
          const ${span} = ${spanOf}(${count}, ${gap}, ${step});
          let ${moved};
          ${advance(program, source, span, moved)}
          ${passed} += ${sizeOf}(${moved}, ${gap}, ${step});
          ${gap} = ${strides.gapAfter(count, gap)};
          if (${moved} < ${span}) break;
        }`;
    },
    bound: (side) => `${sizeOf}(${source.bound(side)}, ${gap}, ${step})`,
  };
}
