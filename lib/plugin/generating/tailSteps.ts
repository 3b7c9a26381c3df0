// `last` and `takeLast`, which find their items as core/reading/tail.ts does.
import { advance, begin, each, either, forAll, over, UNKNOWN, type Emitter } from "../../compile/emitter.js";
import { finish } from "../../compile/loop.js";
import { COUNT } from "../../compile/parameters.js";
import { checkFinite, checkRoom } from "../../compile/sizeChecks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { MAX_COUNT } from "../../core/checks.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, SIZED_BACK_END, SKIPS } from "../../core/traits.js";
import { fromBuffer } from "./buffers.js";
import { and, branch, NO, not, or, RELIED, tailOf, YES, type Input, type SitePlace, type SiteRecord } from "./ends.js";
import { counting, stageEnds, taking, yes } from "./stageEnds.js";

const MAY_PROBE = true;

export const last: SiteRecord<string> = {
  fuse(place) {
    const found = tailOf(place, (input) => lastItem({ ...place, ...input }));
    return forAll(place.program, found, "result = item; break run;");
  },
};

export const takeLast: SiteRecord<Input> = {
  parameters: [COUNT],
  doubles: true,
  fuse(place, count) {
    const emitter = { ...tailOf(place, (input) => lastItems({ ...place, ...input }, count)), visit: undefined };
    function reversed(): Emitter {
      const back = taking(place, place.ends.reversed(), count);
      // With an exact size, the cursor only skips the items before the last ones. It buffers if a callback must see
      // them.
      const hasFront = and(
        not(place.ends.has(EFFECTS)),
        place.ends.tail ? YES : `${place.source.bound(LOWER)} > ${count}`,
      );
      const passFront = (end: string): string => branch(hasFront, () => begin(emitter, end));
      return { ...back, begin: (end) => `${passFront(end)} ${begin(back, end)}` };
    }
    const ends = stageEnds({ ...place, emitter }, { ...counting(place), [FRONT_PRIORITY]: yes });
    return { source: emitter, ends: { ...ends, reversed } };
  },
};

/** An emitter of the last item. Pull it only once. */
function lastItem(place: SitePlace): Emitter {
  const { program, source, ends } = place;
  return {
    ...over(source),
    begin: (end) => start(place, "1", end, MAY_PROBE),
    pull(item, end) {
      function fromBack(): string {
        const back = ends.reversed();
        return `${begin(back, end)} ${back.pull(item, end)}`;
      }
      function fromFront(): string {
        const [block, next, isFound] = [program.name(), program.name(), program.name()];
        const { approach, checkNoneLost } = towardsTail(place, "1", `break ${block};`);
        // `each` needs an unread source, and `approach` may have advanced this one.
        const rest = approach ? { ...source, each: undefined } : source;
        return `
          let ${isFound};
          ${block}: { ${approach} ${each(rest, next, `${item} = ${next}; ${isFound} = true;`, `break ${block};`)} }
          ${finish(place)}
          if (!${isFound}) { ${checkNoneLost} ${end} }`;
      }
      return branch(readsFromBack(place), fromBack, fromFront);
    },
  };
}

/** Buffers the last items, unless the source has already reached them and no callback can change them. */
function lastItems(place: SitePlace, count: string): Emitter {
  const { program, source, ends, name } = place;
  const held = program.variable();
  const isSettled = and(not(ends.has(EFFECTS)), () => `${source.bound(UPPER)} <= ${count}`);
  const buffer = fromBuffer(program, held);
  const rest = taking(place, { ...source, begin: undefined }, count);
  const chosen = isSettled === NO ? buffer : either(program, held, buffer, rest);

  function fromBack(): string {
    const back = taking(place, ends.reversed(), count);
    const item = program.name();
    return `
      ${checkRoom(program, source, name, count)}
      ${held} = [];
      ${forAll(program, back, `${held}.push(${item});`, item)}
      ${held}.reverse();`;
  }

  function fromFront(again: string, found: string): string {
    const [block, item, oldest, wasUnsized] = [program.name(), program.name(), program.name(), program.name()];
    const end = `break ${block};`;
    const { approach, checkNoneLost } = towardsTail(place, count, end);
    const keep = `
      if (${held}.length < ${count}) ${held}.push(${item});
      else { ${held}[${oldest}] = ${item}; if (++${oldest} === ${count}) ${oldest} = 0; }`;
    // A paged source may learn its total with its first item.
    const keepAll = (): string => `
      const ${wasUnsized} = ${source.bound(LOWER)} === 0;
      for (;;) {
        let ${item};
        ${source.pull(item, end)}
        if (${wasUnsized} && ${held}.length === 0 && ${source.bound(LOWER)} > ${count}) { ${held} = undefined; ${again} }
        ${keep}
      }`;
    return `
      let ${oldest} = 0;
      ${block}: {
        ${approach}
        ${branch(isSettled, () => found)}
        ${checkRoom(program, source, name, count)}
        ${held} = [];
        ${approach ? keepAll() : each(source, item, keep, end)}
      }
      ${held} ??= [];
      if (${held}.length < ${count}) { ${checkNoneLost} }
      if (${oldest}) ${held} = ${held}.splice(${oldest}).concat(${held});`;
  }

  return {
    ...chosen,
    ...over(source),
    begin(end) {
      const loop = program.name();
      return `
        if (${count} === 0) { ${end} }
        ${start(place, count, end)}
        ${loop}: for (;;) {
          ${branch(readsFromBack(place), fromBack, () => fromFront(`continue ${loop};`, `break ${loop};`))}
          ${finish(place)}
          break;
        }`;
    },
    bound: (side) => `(${held} ? ${buffer.bound(side)} : Math.min(${count}, ${source.bound(side)}))`,
  };
}

function start({ program, source, ends, name }: SitePlace, count: string, end: string, mayProbe = false): string {
  return `${checkFinite(program, source, name)} ${begin(source, end)} ${ends.seek?.(name, count, mayProbe) ?? ""}`;
}

/** An expression for `readsTailFromBack`. */
function readsFromBack({ source, ends }: SitePlace): string {
  const size = source.bound(LOWER);
  const isUncountable = size === UNKNOWN || ends.fits ? NO : `${size} === ${MAX_COUNT}`;
  return and(
    or(not(ends.has(EFFECTS)), isUncountable),
    // Most stages have a back end only with an exact size.
    () => (ends.has(BACK_END) === ends.has(SIZED_BACK_END) ? NO : YES),
    () => `${size} < ${source.bound(UPPER)}`,
    () => ends.has(BACK_END),
  );
}

/**
 * Mirrors `approachTail`. `approach` runs `end` if an advance falls short. Run `checkNoneLost` if fewer than `count`
 * items were found afterwards.
 */
function towardsTail(place: SitePlace, count: string, end: string): { approach: string; checkNoneLost: string } {
  const { program, source, ends, name } = place;
  const gains = source.bound(LOWER) === UNKNOWN ? NO : or(ends.has(SKIPS), not(ends.has(EFFECTS)));
  if (gains === NO) return { approach: "", checkNoneLost: "" };
  const [mayHaveShrunk, size, wanted, passed] = [program.variable(), program.name(), program.name(), program.name()];
  const loop = `
    for (let ${size}; ${source.bound(LOWER)} > ${count} && (${size} = ${source.bound(RELIED)}) > ${count}; ) {
      const ${wanted} = ${program.call("checkSize", name, size)} - ${count};
      let ${passed};
      ${advance(program, source, wanted, passed)}
      ${mayHaveShrunk} = ${passed} === ${wanted} || ${or(ends.has(EFFECTS), not(ends.has(SKIPS)))};
      if (${passed} < ${wanted}) { ${end} }
    }`;
  return {
    approach: branch(gains, () => loop),
    checkNoneLost: `if (${mayHaveShrunk}) ${program.call("failShrunk", name)};`,
  };
}
