import { MAX_COUNT } from "../core/checks.js";
import { LOWER } from "../core/cursor.js";
import { checkSize } from "../core/exhaust.js";
import {
  gapAfter,
  sizeBetweenStrides,
  sizeWithout,
  spanBetweenStrides,
  spanOfStrides,
  stridesAtOnce,
  stridesIn,
} from "../common/arithmetic/sizes.js";
import { passOver, pulling, type Emitter } from "./emitter.js";
import type { FuseStage } from "./itemStages.js";
import type { Program } from "./program.js";

/** The stages that keep items by their position, or by a leading run. */
export const slicingStages: Record<string, FuseStage> = {
  take,

  skip(program, source, count) {
    const pending = program.variable(program.bind(count));
    const [most, check] = [program.bind(MAX_COUNT), program.bind(checkSize)];
    const settle = (end: string): string => `
      while (${pending} > 0) {
        if (${pending} === Infinity) ${check}("skip", ${source.bound(LOWER)});
        ${passOver(program, source, `Math.min(${pending}, ${most})`, end)}
        if (${pending} < Infinity) ${pending} = 0;
      }`;
    return {
      ...source,
      pull: (item, end) => `${settle(end)} ${source.pull(item, end)}`,
      advance(n, passed) {
        const block = program.name();
        return `${block}: { ${passed} = 0; ${settle(`break ${block};`)} ${source.advance(n, passed)} }`;
      },
      bound: (side) => `${program.bind(sizeWithout)}(${source.bound(side)}, ${pending})`,
    };
  },

  stepBy: (program, source, step) =>
    striding(program, source, step as number, {
      firstGap: 0,
      atOnce: stridesAtOnce(step as number),
      toPass: (gap) => gap,
      gapAfter: (_count, _gap, step) => `${step} - 1`,
      span: spanOfStrides,
      size: stridesIn,
    }),

  skipEvery(program, source, period) {
    if (period === 1) return take(program, source, 0);
    const after = program.bind(gapAfter);
    return striding(program, source, period as number, {
      firstGap: (period as number) - 1,
      atOnce: stridesAtOnce(2),
      toPass: (gap) => `${gap} === 0 ? 1 : 0`,
      gapAfter: (count, gap, step) => `${after}(${count}, ${gap}, ${step})`,
      span: spanBetweenStrides,
      size: sizeBetweenStrides,
    });
  },

  takeWhile(program, source, predicate) {
    const test = program.bind(predicate);
    const pull: Emitter["pull"] = (item, end) => `${source.pull(item, end)} if (!${test}(${item})) { ${end} }`;
    return pulling(program, source, pull, () => "0");
  },

  skipWhile(program, source, predicate) {
    const [test, skipping] = [program.bind(predicate), program.variable("true")];
    const pull: Emitter["pull"] = (item, end) =>
      `do { ${source.pull(item, end)} } while (${skipping} && ${test}(${item})); ${skipping} = false;`;
    return {
      ...source,
      pull,
      advance(n, passed) {
        const [block, item, rest, moved] = [program.name(), program.name(), program.name(), program.name()];
        return `${block}: {
          ${passed} = 0;
          if (${skipping}) { let ${item}; ${pull(item, `break ${block};`)} ${passed} = 1; }
          const ${rest} = ${n} - ${passed};
          if (${rest} > 0) { let ${moved}; ${source.advance(rest, moved)} ${passed} += ${moved}; }
        }`;
      },
      bound: (side) => `(${skipping} ? 0 : ${source.bound(side)})`,
    };
  },
};

function take(program: Program, source: Emitter, count: unknown): Emitter {
  const left = program.variable(program.bind(count));
  return {
    ...source,
    pull: (item, end) => `if (${left} === 0) { ${end} } ${left}--; ${source.pull(item, end)}`,
    advance(n, passed) {
      const wanted = program.name();
      return `
        const ${wanted} = Math.min(${n}, ${left});
        ${passed} = 0;
        if (${wanted} > 0) { ${source.advance(wanted, passed)} }
        ${left} -= ${passed};`;
    },
    bound: (side) => `Math.min(${left}, ${source.bound(side)})`,
  };
}

type Arithmetic = (count: number, gap: number, step: number) => number;

/** What tells `stepBy`, which keeps the strides, from `skipEvery`, which keeps what lies between them. */
interface Strides {
  readonly firstGap: number;
  readonly atOnce: number;
  /** An expression for how many items to pass before the next pull. */
  readonly toPass: (gap: string) => string;
  readonly gapAfter: (count: string, gap: string, step: string) => string;
  readonly span: Arithmetic;
  readonly size: Arithmetic;
}

function striding(program: Program, source: Emitter, period: number, strides: Strides): Emitter {
  const [step, spanOf, sizeOf] = [program.bind(period), program.bind(strides.span), program.bind(strides.size)];
  const gap = program.variable(program.bind(strides.firstGap));
  return {
    ...source,
    pull: (item, end) => `
      ${passOver(program, source, strides.toPass(gap), end)}
      ${gap} = ${strides.gapAfter("1", gap, step)};
      ${source.pull(item, end)}`,
    advance(n, passed) {
      const [count, span, moved] = [program.name(), program.name(), program.name()];
      return `
        for (${passed} = 0; ${passed} < ${n}; ) {
          const ${count} = Math.min(${n} - ${passed}, ${program.bind(strides.atOnce)});
          const ${span} = ${spanOf}(${count}, ${gap}, ${step});
          let ${moved};
          ${source.advance(span, moved)}
          ${passed} += ${sizeOf}(${moved}, ${gap}, ${step});
          ${gap} = ${strides.gapAfter(count, gap, step)};
          if (${moved} < ${span}) break;
        }`;
    },
    bound: (side) => `${sizeOf}(${source.bound(side)}, ${gap}, ${step})`,
  };
}
