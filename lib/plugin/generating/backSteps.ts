// The steps that read their source from the back.
import { drain } from "../../compile/drain.js";
import { begin, either, forAll, over } from "../../compile/emitter.js";
import { finish } from "../../compile/loop.js";
import { consumers } from "../../compile/operations/records.js";
import { PREDICATE } from "../../compile/parameters.js";
import { checkFinite } from "../../compile/sizeChecks.js";
import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH } from "../../core/bounds.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, SIZED_BACK_END } from "../../core/traits.js";
import { fromBuffer } from "./buffers.js";
import {
  and,
  branch,
  NO,
  not,
  Obstacle,
  or,
  RELIED,
  YES,
  type BackEmitter,
  type Input,
  type SitePlace,
  type SiteRecord,
} from "./ends.js";
import { stageEnds, yes } from "./stageEnds.js";

export const rev: SiteRecord<Input> = {
  doubles: true,
  fuse(place) {
    const { ends } = place;
    const emitter = withBack(place);
    const answers = {
      [BACK_END]: yes,
      [SIZED_BACK_END]: () => and(ends.has(SIZED_BACK_END), () => not(ends.has(FRONT_PRIORITY))),
      [EFFECTS]: () => or(ends.has(EFFECTS), () => not(ends.has(BACK_END))),
      [FRONT_PRIORITY]: () => NO,
    };
    return { source: emitter, ends: stageEnds({ ...place, emitter }, answers) };
  },
};

export const backConsumers: Record<string, SiteRecord<string>> = {
  rfind: fromBack("find"),
  rfold: fromBack("fold"),

  rposition: {
    parameters: [PREDICATE],
    fuse(place, predicate) {
      const { program, source, name } = place;
      // Only pulls keep count of what is left.
      const back = { ...withBack(place), each: undefined };
      const search = forAll(program, back, `if (${predicate}(item)) { result = ${back.count()}; break run; }`);
      return `${checkFinite(program, source, name)} ${search}`;
    },
  },
};

function fromBack(name: string): SiteRecord<string> {
  const { parameters, fuse } = consumers.get(name)!;
  return { parameters, fuse: (place, ...operands) => fuse({ ...place, source: withBack(place) }, ...operands) };
}

/** Mirrors the engine's `withBack`: reads from the back end if that is allowed, or else buffers all the items. */
function withBack(place: SitePlace): BackEmitter {
  const { program, source, ends, name } = place;
  const [back, hasBegun] = [ends.withBack?.(name) ?? backOrBuffer(place), program.variable()];
  return {
    ...back,
    ...over(source),
    visit: undefined,
    begin: (end) => `${begin(back, end)} ${hasBegun} = true;`,
    bound: (side) => `(${hasBegun} ? ${back.bound(side)} : ${source.bound(side)})`,
  };
}

function backOrBuffer(place: SitePlace): BackEmitter {
  const { program, source, ends } = place;
  const isTooLong = (): string => (ends.fits ? NO : `(${source.bound(LOWER_WITHOUT_SCAN)} > ${MAX_ARRAY_LENGTH})`);
  const needsFront = (): string => and(ends.has(EFFECTS), () => ends.has(FRONT_PRIORITY));
  const offersBack = and(ends.has(BACK_END), () => or(not(needsFront()), isTooLong));
  const items = program.variable();
  const [back, buffer] = [offersBack === NO ? undefined : ends.reversed(), fromBuffer(program, items)];
  const chosen = !back ? buffer : offersBack === YES ? back : either(program, items, buffer, back);
  const fill = (): string => `${drain(place, items)} ${finish(place)} ${items}.reverse();`;
  function count(): string {
    if (!back || ends.has(BACK_END) === ends.has(SIZED_BACK_END)) return chosen.bound(RELIED);
    throw new Obstacle("a loop cannot count what is left of the stages before rposition");
  }
  return { ...chosen, begin: (end) => branch(offersBack, () => begin(back!, end), fill), count };
}
