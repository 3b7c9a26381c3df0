// The members of a cursor that generated code names. The build shortens them, and the marks let it do so here too.
export const PULL = /* @__KEY__ */ "pull";
export const ADVANCE = /* @__KEY__ */ "advance";
export const BOUND = /* @__KEY__ */ "bound";
export const SOURCE = /* @__KEY__ */ "source";
