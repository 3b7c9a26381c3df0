import { inspect } from "node:util";
// eslint-disable-next-line no-restricted-imports -- The one place that makes suites.
import { suite } from "uvu";

/** Declares a suite and runs it, so that no file can forget `test.run()` and pass silently. */
export function describe(title, declare) {
  const tests = suite(title);
  let count = 0;
  declare((name, body) => {
    count++;
    tests(name, () => reportPlainly(body));
  });
  if (count === 0) throw new Error(`The suite "${title}" declares no test.`);
  tests.run();
}

/** Rethrows any failure as a plain Error, because uvu ignores a failure that it cannot format. */
async function reportPlainly(body) {
  try {
    await body();
  } catch (thrown) {
    throw new Error(inspect(thrown, { depth: 3 }), { cause: thrown });
  }
}
