// The `Ends` of the stages that share their records with `compile`. Each mirrors the `has` of its cursor.
import { advance, begin, type Emitter } from "../../compile/emitter.js";
import { stages } from "../../compile/operations/records.js";
import { mapping } from "../../compile/visiting.js";
import { LOWER } from "../../core/bounds.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, isBackEnd, SIZED_BACK_END, SKIPS, type Trait } from "../../core/traits.js";
import {
  and,
  branch,
  NO,
  not,
  Obstacle,
  or,
  RELIED,
  tailOf,
  YES,
  type Ends,
  type Input,
  type SitePlace,
} from "./ends.js";

/** One use of a stage, whose record has made `emitter`. */
export interface Staged extends SitePlace {
  readonly emitter: Emitter;
  readonly operands: readonly string[];
}

type Answers = Partial<Record<Trait, () => string>>;

/** Mirrors `StageCursor.has`, except for the traits in `answers`. */
export function stageEnds({ ends, emitter, name }: Omit<Staged, "operands">, answers: Answers): Ends {
  function otherwise(trait: Trait): string {
    if (trait === SKIPS) return emitter.advance ? YES : NO;
    return isBackEnd(trait) ? NO : ends.has(trait);
  }
  return { has: (trait) => answers[trait]?.() ?? otherwise(trait), reversed: () => refuse(name), fits: ends.fits };
}

/** @param name The stage's name, in quotes. */
export function refuse(name: string): never {
  throw new Obstacle(`a loop cannot start at the end of ${name.slice(1, -1)}`);
}

export const yes = (): string => YES;

/** For a stage that counts its items, and so has a back end only if its source also has an exact size. */
export function counting({ ends }: SitePlace): Answers {
  const isSized = (): string => ends.has(SIZED_BACK_END);
  return { [BACK_END]: isSized, [SIZED_BACK_END]: isSized };
}

/** For a stage that reads further sources, whose traits are unknown at build time. */
export function combining({ ends, name }: SitePlace, source: Emitter): Input {
  const has = (trait: Trait): string => and(isBackEnd(trait) ? ends.has(trait) : YES, () => refuse(name));
  return { source, ends: { has, reversed: () => refuse(name) } };
}

/** The first `count` items of a source, without sending it a hint. The code decrements the variable `count`. */
export function taking(place: SitePlace, source: Emitter, count: string): Emitter {
  return stages.get("take")!.fuse({ ...place, source: { ...source, hint: undefined } }, count);
}

/** The same stage over another source. */
function over(staged: Staged, source: Emitter): Emitter {
  return stages.get(staged.name.slice(1, -1))!.fuse({ ...staged, source }, ...staged.operands);
}

function stateless(staged: Staged, answers: Answers): Ends {
  const { ends } = staged;
  const inherited = { [BACK_END]: () => ends.has(BACK_END), [SIZED_BACK_END]: () => ends.has(SIZED_BACK_END) };
  return { ...stageEnds(staged, { ...inherited, ...answers }), reversed: () => over(staged, ends.reversed()) };
}

const seesAll = (staged: Staged): Ends => stateless(staged, { [EFFECTS]: yes });
const dropsSome = (staged: Staged): Ends => stateless(staged, { [EFFECTS]: yes, [SIZED_BACK_END]: () => NO });
const goesForward = (staged: Staged): Ends => stageEnds(staged, { [EFFECTS]: yes });
const strides = (staged: Staged): Ends => stageEnds(staged, counting(staged));
const groups = (staged: Staged): Ends => stageEnds(staged, { ...counting(staged), [FRONT_PRIORITY]: yes });

const RULES: Record<string, (staged: Staged) => Ends> = {
  map: seesAll,
  inspect: seesAll,
  filter: dropsSome,
  filterMap: dropsSome,
  mapPure: (staged) => ({ ...stateless(staged, {}), tail: (find) => over(staged, tailOf(staged, find)) }),

  takeWhile: goesForward,
  mapWhile: goesForward,
  skipWhile: goesForward,
  scan: goesForward,
  dedup: goesForward,
  dedupBy: goesForward,
  unique: goesForward,
  uniqueBy: goesForward,

  take: (staged) => ({ ...strides(staged), reversed: () => reversedTake(staged) }),
  enumerate: (staged) => ({ ...strides(staged), reversed: () => reversedEnumerate(staged) }),
  skip,
  stepBy: strides,
  skipEvery: strides,

  chunks: groups,
  chunksExact: groups,
  windows: groups,
  pairwise: groups,

  flatMap: (staged) => ({
    ...stageEnds(staged, { [EFFECTS]: yes, [BACK_END]: () => staged.ends.has(BACK_END) }),
    fits: false,
  }),
};

export function endsOf(name: string, staged: Staged): Ends {
  return RULES[name]?.(staged) ?? combining(staged, staged.emitter).ends;
}

/** The first step from the back skips the source's items beyond the limit. */
function reversedTake(staged: Staged): Emitter {
  const { program, source, ends, operands } = staged;
  const [back, left] = [ends.reversed(), operands[0]!];
  function trim(end: string): string {
    const [surplus, passed] = [program.name(), program.name()];
    return `
      const ${surplus} = ${source.bound(LOWER)} > ${left} ? ${source.bound(RELIED)} - ${left} : 0;
      ${begin(back, end)}
      if (${surplus} > 0) { let ${passed}; ${advance(program, back, surplus, passed)} }`;
  }
  return taking(staged, { ...back, begin: trim, each: undefined }, left);
}

function reversedEnumerate({ program, source, ends, emitter }: Staged): Emitter {
  const [back, index] = [ends.reversed(), program.variable()];
  return {
    ...mapping(program, back, (item) => `${item} = [--${index}, ${item}];`),
    begin: (end) => `${index} = ${emitter.index!} + ${source.bound(RELIED)}; ${begin(back, end)}`,
    advance: back.advance && ((n, passed) => `${advance(program, back, n, passed)} ${index} -= ${passed};`),
  };
}

function skip(staged: Staged): Ends {
  const { program, source, ends, emitter, operands } = staged;
  const isSized = (): string => ends.has(SIZED_BACK_END);
  return {
    ...stageEnds(staged, {
      // Without a size, a back step first skips from the front. Only a callback could observe that.
      [BACK_END]: () => or(isSized, and(not(ends.has(EFFECTS)), ends.has(BACK_END))),
      [SIZED_BACK_END]: isSized,
      [FRONT_PRIORITY]: () => or(not(isSized()), ends.has(FRONT_PRIORITY)),
    }),
    // After `begin` has done the skip, the stage behaves exactly like its source.
    tail: (find) => tailOf(staged, (input) => find({ ...input, source: over(staged, input.source) })),
    reversed() {
      const [pending, room] = [operands[0]!, program.variable()];
      const back = taking(staged, ends.reversed(), room);
      const skipFirst = (end: string): string =>
        branch(and(not(ends.has(EFFECTS)), not(isSized())), () => begin(emitter, end));
      return {
        ...back,
        begin: (end) => `
          ${skipFirst(end)}
          ${room} = ${pending} ? ${program.call("sizeWithout", source.bound(RELIED), pending)} : Infinity;
          ${begin(back, end)}`,
      };
    },
  };
}
