import * as stridewise from "stridewise";
import type { Case } from "./cases.js";

/**
 * Returns the source of a program that receives the index of a case, runs it, and replies with its time in
 * milliseconds. The program's argument is "on" or "off".
 *
 * @param others Cases that run first, untimed, so that the library's call sites are shared as in an application.
 */
export function programText(cases: Case[], others: Case[]): string {
  return `
    import { ${Object.keys(stridewise).join(", ")} } from "stridewise";
    import { autoCompile } from "stridewise/compile";
    import { generate, numbers } from "../workloads/inputs.js";
    import { loopOver } from "../workloads/tasks.js";

    const [cases, others] = [${listText(cases)}, ${listText(others)}];

    function time({ length, runs, make }) {
      const pipelines = make(length, numbers(length));
      const start = performance.now();
      for (let run = 0; run < runs; run++) for (const pipeline of pipelines) globalThis.sink = pipeline(run);
      return performance.now() - start;
    }

    autoCompile(false);
    others.forEach(time);
    autoCompile(process.argv[2] === "on");
    process.on("message", (index) => process.send(time(cases[index])));
    process.send(0);`;
}

function listText(cases: Case[]): string {
  const texts = cases.map(({ length, runs, pipelines }) => {
    const ifUsed = (name: string, value: string): string =>
      pipelines.some((text) => text.includes(`(${name},`)) ? `const ${name} = ${value};` : "";
    return `{ length: ${length}, runs: ${runs}, make(length, array) {
      ${ifUsed("floats", "Float64Array.from(array)")} ${ifUsed("set", "new Set(array.keys())")}
      return [${pipelines.map((text) => `(run) => ${text}`).join(",\n")}];
    } }`;
  });
  return `[${texts.join(",\n")}]`;
}
