import { stridesAtOnce } from "../../common/arithmetic/sizes.js";
import { MAX_COUNT } from "../../core/checks.js";
import { advance, begin, each, handedOn, hint, over, passAll, pullAfter, resized, type Emitter } from "../emitter.js";
import type { Parameter, Place, StageRecord } from "../operation.js";
import { checkedBy } from "../parameters.js";
import type { Helper } from "../program.js";
import { checkFinite } from "../sizeChecks.js";
import { visiting } from "../visiting.js";

const LIMIT: Parameter = {
  check: (program, name, n) => `${n} = ${program.call("truncateLimit", name, n)};`,
};

/**
 * The stages that keep items by their position. If the source can advance only by pulling, as after `map`, they drop
 * items one by one. That has the same effect as an advance, and avoids duplicating the code of the earlier stages.
 */
export const slicingStages: Record<string, StageRecord> = {
  take: {
    parameters: [LIMIT],
    itemsAfter: (items, count: number) => Math.min(items, count),
    fuse({ program, source }, left) {
      const stop = (end: string): string => `if (${left} === 0) { ${end} }`;
      // `take` sends its own hint, unless a later stage has sent one through it. That is rare, so the flag is declared
      // only when needed.
      let wasHinted: string | undefined;
      const hintWithin = (n: string): string =>
        `${(wasHinted ??= program.variable())} = true; if (${left} > 0) { ${hint(source, `Math.min(${n}, ${left})`)} }`;
      const ownHint = (): string => (wasHinted ? `if (!${wasHinted}) { ${hint(source, left)} }` : hint(source, left));
      function advanceWithin(n: string, passed: string): string {
        const wanted = program.name();
        return `
          const ${wanted} = Math.min(${n}, ${left});
          ${passed} = 0;
          if (${wanted} > 0) { ${advance(program, source, wanted, passed)} }
          ${left} -= ${passed};`;
      }
      return {
        ...over(source),
        hint: source.hint && hintWithin,
        begin: (end) => `${stop(end)} ${ownHint()} ${begin(source, end)}`,
        pull: (item, end) => `${stop(end)} ${left}--; ${source.pull(item, end)}`,
        each: (item, body, end) => each(source, item, `${body} if (--${left} === 0) { ${end} }`, end),
        advance: source.advance && advanceWithin,
        copy: source.copy && ((n) => source.copy!(n ? `Math.min(${n}, ${left})` : left)),
        bound: resized(source, (size) => `Math.min(${left}, ${size})`),
      };
    },
  },

  skip: {
    parameters: [LIMIT],
    doubles: true,
    itemsAfter: (items, count: number) => (items > count ? items - count : 0),
    fuse({ program, source, name }, pending) {
      const bound = resized(source, (size) => program.call("sizeWithout", size, pending));
      const hint = handedOn(source, (n) => `${n} + ${pending}`);
      function checkEnds(): string {
        const check = checkFinite(program, source, name);
        return check && `if (${pending} === Infinity) ${check}`;
      }
      if (!source.advance) {
        return {
          ...visiting(program, source, (_item, drop) => `if (${pending} > 0) { ${pending}--; ${drop} }`, bound),
          hint,
          begin: (end) => `${checkEnds()} ${begin(source, end)}`,
        };
      }
      return {
        ...over(source),
        begin(end) {
          const piece = program.name();
          return `
            ${checkEnds()}
            ${begin(source, end)}
            while (${pending} > 0) {
              const ${piece} = Math.min(${pending}, ${MAX_COUNT});
              ${passAll(program, source, piece, end)}
              ${pending} -= ${piece};
              ${checkEnds()}
            }`;
        },
        pull: source.pull,
        copy: source.copy,
        advance: (n, passed) => advance(program, source, n, passed),
        pass: source.pass,
        bound,
        hint,
      };
    },
  },

  stepBy: {
    parameters: [{ check: /* @__PURE__ */ checkedBy("checkPositive", "step") }],
    doubles: true,
    itemsAfter: (items, count: number) => Math.floor(items / count),
    fuse(place, step) {
      const { program, source } = place;
      const gap = program.variable("0");
      const strides = striding(place, step, gap, {
        atOnce: () => program.call("stridesAtOnce", step),
        gapAfter: () => `${step} - 1`,
        span: "spanOfStrides",
        size: "stridesIn",
      });
      const restart = `${gap} = ${step} - 1;`;
      const { eachStride } = source;
      return source.advance
        ? {
            ...strides,
            pull: (item, end) => `${pullAfter(program, source, gap, item, end)} ${restart}`,
            each: eachStride && ((...operands) => eachStride(step, ...operands)),
          }
        : {
            ...visiting(program, source, (_item, drop) => `if (${gap}-- > 0) ${drop} ${restart}`, strides.bound),
            hint: strides.hint,
          };
    },
  },

  skipEvery: {
    parameters: [{ check: /* @__PURE__ */ checkedBy("checkPositive", "n") }],
    doubles: true,
    fuse(place, period) {
      const { program, source } = place;
      const gap = program.variable(`${period} - 1`);
      const kept = striding(place, period, gap, {
        atOnce: () => `${stridesAtOnce(2)}`,
        gapAfter: (count) => program.call("gapAfter", count, gap, period),
        span: "spanBetweenStrides",
        size: "sizeBetweenStrides",
      });
      return {
        ...kept,
        // A period of 1 keeps nothing, and so reads nothing.
        hint: kept.hint && ((n) => `if (${period} > 1) { ${kept.hint!(n)} }`),
        begin: (end) => `if (${period} === 1) { ${end} } ${begin(source, end)}`,
        pull(item, end) {
          const dropped = program.name();
          return `
            const ${dropped} = ${gap} === 0 ? 1 : 0;
            ${gap} = (${gap} || ${period} - 1) - 1;
            ${pullAfter(program, source, dropped, item, end)}`;
        },
        bound: resized(
          source,
          (size) =>
            `(${period} === 1 ? Math.min(0, ${size}) : ${program.call("sizeBetweenStrides", size, gap, period)})`,
        ),
      };
    },
  },
};

/** The differences between `stepBy`, which keeps every nth item, and `skipEvery`, which keeps the items in between. */
interface Strides {
  readonly atOnce: () => string;
  readonly gapAfter: (count: string) => string;
  readonly span: Helper;
  readonly size: Helper;
}

function striding({ program, source }: Place, step: string, gap: string, strides: Strides): Omit<Emitter, "pull"> {
  return {
    ...over(source),
    advance(n, passed) {
      const [count, span, moved] = [program.name(), program.name(), program.name()];
      return `
        for (${passed} = 0; ${passed} < ${n}; ) {
          const ${count} = Math.min(${n} - ${passed}, ${strides.atOnce()});
          const ${span} = ${program.call(strides.span, count, gap, step)};
          let ${moved};
          ${advance(program, source, span, moved)}
          ${passed} += ${program.call(strides.size, moved, gap, step)};
          ${gap} = ${strides.gapAfter(count)};
          if (${moved} < ${span}) break;
        }`;
    },
    hint: handedOn(source, (n) => program.call(strides.span, n, gap, step)),
    bound: resized(source, (size) => program.call(strides.size, size, gap, step)),
  };
}
