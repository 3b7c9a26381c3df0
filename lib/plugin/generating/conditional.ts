import { either } from "../../compile/emitter.js";
import type { StageRecord } from "../../compile/operation.js";
import { visiting } from "../../compile/visiting.js";
import type { SiteHelper } from "./protocolReading.js";

/** The record of `when` around a stage. Its operands are the condition and then that stage's. */
export function conditional(name: string, inner: StageRecord<SiteHelper>): StageRecord<SiteHelper> {
  return {
    doubles: true,
    fuse(place, condition, ...operands) {
      const { program, source } = place;
      const staged = inner.fuse({ ...place, source: { ...source, open: "" }, name: `"${name}"` }, ...operands);
      const chosen = {
        ...either(program, condition, staged, source),
        open: `${source.open} if (${condition}) { ${staged.open} }`,
        iterable: source.iterable && `(${condition} ? undefined : ${source.iterable})`,
      };
      const { visit } = staged;
      if (!visit) return chosen;
      const { pull, each } = visiting(program, source, (...names) => `if (${condition}) { ${visit(...names)} }`);
      return { ...chosen, pull, each };
    },
  };
}
