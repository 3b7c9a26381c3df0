import { either, type Emitter } from "../../compile/emitter.js";
import { visiting } from "../../compile/visiting.js";
import { BACK_END } from "../../core/traits.js";
import { and, NO, not, or, type Ends, type Input, type SitePlace } from "./ends.js";
import { refuse } from "./stageEnds.js";

/** Applies `stages` only if the variable `condition` is true. */
export function conditional(place: SitePlace, condition: string, stages: readonly ((input: Input) => Input)[]): Input {
  const { program, source, ends, name } = place;
  const staged = stages.reduce<Input>((input, stage) => stage(input), { source: { ...source, open: "" }, ends });
  const chosen = {
    ...either(program, condition, staged.source, source),
    open: `${source.open} if (${condition}) { ${staged.source.open} }`,
    iterable: source.iterable && `(${condition} ? undefined : ${source.iterable})`,
  };
  const chosenEnds: Ends = {
    has(trait) {
      const [ifChosen, otherwise] = [staged.ends.has(trait), ends.has(trait)];
      return ifChosen === otherwise ? ifChosen : or(and(condition, ifChosen), and(not(condition), otherwise));
    },
    reversed() {
      const [ifChosen, otherwise] = [staged.ends, ends].map((one) => one.has(BACK_END) !== NO && one.reversed());
      return ifChosen && otherwise
        ? either(program, condition, ifChosen, otherwise)
        : ((ifChosen || otherwise) as Emitter);
    },
    fits: staged.ends.fits && ends.fits,
    tail: (staged.ends.tail ?? ends.tail) && (() => refuse(name)),
    seek: ends.seek && ((...operands) => `if (!${condition}) { ${ends.seek!(...operands)} }`),
  };
  // With several stages, `visit` is only that of the last one, so using it would bypass the others.
  const { visit } = staged.source;
  if (!visit || stages.length > 1) return { source: chosen, ends: chosenEnds };
  const { pull, each } = visiting(program, source, (...names) => `if (${condition}) { ${visit(...names)} }`);
  return { source: { ...chosen, pull, each }, ends: chosenEnds };
}
