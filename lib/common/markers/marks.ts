// Registered symbols, so that one copy of the library recognises the values of another. For the types, see protocol.ts.
declare global {
  interface StridewiseKeys {
    readonly stop: unique symbol;
    readonly putBack: unique symbol;
    readonly peekable: unique symbol;
  }
}

export const STOP: StridewiseKeys["stop"] = /* @__PURE__ */ Symbol.for("stridewise.stop") as never;

export const PUT_BACK: StridewiseKeys["putBack"] = /* @__PURE__ */ Symbol.for("stridewise.putBack") as never;

/** A property of a `peekable` handle, and of `byRef` of one. Its value is the handle. */
export const PEEKABLE: StridewiseKeys["peekable"] = /* @__PURE__ */ Symbol.for("stridewise.peekable") as never;
