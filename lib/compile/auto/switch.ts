interface Switch {
  isOn: boolean;
}

// A program can hold the library twice, as ESM and as CommonJS. The first copy that is told what to do puts its switch
// where the others find it, so importing alone adds nothing to the global object.
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.autoCompile");
const own: Switch = { isOn: true };

function shared(): Switch | undefined {
  return (globalThis as { [SHARED]?: Switch })[SHARED];
}

export function isOn(): boolean {
  return (shared() ?? own).isOn;
}

export function turn(on: boolean): void {
  // Where the global object is frozen, `Reflect` answers false and does not throw.
  if (!shared()) Reflect.defineProperty(globalThis, SHARED, { value: own });
  (shared() ?? own).isOn = on;
}
