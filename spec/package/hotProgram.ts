/**
 * The text of a program that runs a pipeline until it is hot. It then prints its total, and whether code was generated.
 *
 * @param load Statements that bind `pipe`, `range`, `map`, `filter` and `sum`.
 */
export const hotProgram = (load) => `${load}
  let hasGenerated = false;
  const note = (trap) => (...args) => ((hasGenerated = true), Reflect[trap](...args));
  globalThis.Function = new Proxy(Function, { apply: note("apply"), construct: note("construct") });
  let total = 0;
  for (let run = 0; run < 200; run++) total += pipe(range(10000), map((x) => x * 3), filter((x) => x % 2), sum);
  console.log(total + (hasGenerated ? " compiled" : " plain"));`;

export const NAMES = "{ pipe, range, map, filter, sum }";
export const IMPORT = `import ${NAMES} from "stridewise";`;
export const REQUIRE = `const ${NAMES} = require("stridewise");`;

export const COMPILED = "15000000000 compiled";
export const PLAIN = "15000000000 plain";
