interface Switch {
  isOn: boolean;
}

// A program can load the library twice, as ESM and as CommonJS. The first copy on which `autoCompile` is called shares
// its switch through `globalThis`. Importing alone adds nothing to the global object.
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.autoCompile");
const own: Switch = { isOn: true };

function shared(): Switch | undefined {
  return (globalThis as { [SHARED]?: Switch })[SHARED];
}

export function isOn(): boolean {
  return (shared() ?? own).isOn;
}

export function turn(on: boolean): void {
  // If the global object is frozen, `Reflect.defineProperty` returns false instead of throwing.
  if (!shared()) Reflect.defineProperty(globalThis, SHARED, { value: own });
  (shared() ?? own).isOn = on;
}
