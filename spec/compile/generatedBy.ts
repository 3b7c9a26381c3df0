/** Returns the code that `action` passes to `new Function`, one string for each call. */
export function generatedBy(action) {
  const texts = [];
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, {
    construct(target, args) {
      texts.push(args.at(-1));
      return new target(...args);
    },
  });
  try {
    action();
  } finally {
    globalThis.Function = original;
  }
  return texts.filter((text) => text !== "");
}
