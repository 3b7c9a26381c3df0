import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { placeInSource } from "../../../lib/plugin/places.ts";
import { findPipelines } from "../../../lib/plugin/rewriting/transform.ts";
import { temporaryFolder } from "../../../scripts/files.ts";
import { describe } from "../../support/describe.js";
import { once } from "../installed.js";

const IMPORT = 'import { count, cycle, first, map, pipe, sum } from "stridewise";';

const withTypeScript = (compilerOptions) => async (source) => {
  const { default: ts } = await import("typescript");
  const options = { target: "es2020", module: "esnext", jsx: "react-jsx", ...compilerOptions };
  return ts.transpileModule(source, { fileName: "a.tsx", compilerOptions: options }).outputText;
};
const withSvelte = (generate) => async (source) =>
  (await import("svelte/compiler")).compile(source, { generate }).js.code;

const SVELTE = `<script module>
  ${IMPORT}
  export const base = §sum([1]);
</script>
<!-- <b>{sum(rows)}</b> -->
<b title="the sum (net)">{§sum(rows)}</b>
{#snippet cell(row)}<i>{§count(row)}</i>{/snippet}
{#each rows as row}{@render cell(row)} {§pipe(row, cycle, first)}{/each}
<script>
  let rows = $state([]);
  // const total = $derived(pipe(rows, map((row) => row.price), sum));
  const total = $derived(§pipe(rows, map((row) => row.price), sum));
  const weight = $derived(§pipe(rows, map((row) => row.weight), sum));
  export const add = (row) => (rows = [...rows, row, total, weight]);
</script>`;

/** Each case has a file name, its source with § before each pipeline, and a function that compiles it. */
const FILES = {
  "a plain script": ["a.js", `${IMPORT} §sum(a);\n\n  §sum(a), "é😀", §count(b);`, (source) => source],
  "TypeScript with JSX": [
    "a.tsx",
    `${IMPORT} §sum(a);
    interface Row { price: number }
    /** As in sum(a). */
    export const View = (rows: Row[]) => <p title="sum(a)">{§pipe<Row[]>(rows, map((row: Row) => row.price), sum)} {§sum(a!)}</p>;`,
    withTypeScript(),
  ],
  "a script whose compiler drops a pipeline": [
    "a.js",
    `${IMPORT}\nif (DEBUG) log(sum(sizes));\nconst total = §sum(prices);`,
    (source) => source.replace(/if \(DEBUG.*\r?\n/, ""),
  ],
  "Vue, with two scripts": [
    "a.vue",
    `<template><p>sum(prices) is {{ total }}</p></template>
    <script setup lang="ts" generic="T extends Array<number>">
    const total: number = §sum(prices as T);
    </script>
    <script lang="ts">
    ${IMPORT}
    export const base = §sum([1]);
    </script>`,
    async (source) => {
      const { compileScript, parse } = await import("vue/compiler-sfc");
      return withTypeScript()(compileScript(parse(source).descriptor, { id: "a", inlineTemplate: true }).content);
    },
  ],
  "Svelte, for the browser": ["a.svelte", SVELTE, withSvelte("client")],
  "Svelte, for the server": ["a.svelte", SVELTE, withSvelte("server")],
  "Svelte, where a step's name comes before words like the call's": [
    "a.svelte",
    `<script>
    ${IMPORT}
    let { rows } = $props();
    const a = $derived(§pipe(rows, map((x) => x * 2), sum));
    const b = $derived(§pipe(rows, map((x) => x * 2), cycle, first));
    </script>
    {#if §count(rows) > 1}<p>{a} {b} {§sum(rows)}</p>{:else}{§pipe(rows, cycle, first)}{/if}`,
    withSvelte("client"),
  ],
  "Astro's page, without its script": [
    "a.astro",
    `---\n${IMPORT}\nconst total = §sum(prices);\n---\n<script>\n${IMPORT}\nalert(sum(sizes));\n</script>\n<p>{§sum(weights)}</p>`,
    () =>
      `${IMPORT} export default $$createComponent(() => { const total = sum(prices); return $$render\`<p>\${sum(weights)}</p>\`; });`,
  ],
  "MDX, with the same code as a sample": [
    "a.mdx",
    `${IMPORT}\n\n\`\`\`js\nexport const total = sum(prices);\n\`\`\`\n\nThe count (net) is {§count(rows)}.\n\nexport const total = §sum(prices);`,
    () => `${IMPORT} export const total = sum(prices);
      const content = () => [_jsx("code", { children: "export const total = sum(prices);" }), "The count (net) is ", count(rows), "."];`,
  ],
};

const SAVED = {
  LF: (text) => text,
  "CRLF and a byte order mark": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
};

const folder = once(temporaryFolder);

function placesIn(name, source, findings, code) {
  const file = join(folder(), name);
  writeFileSync(file, source);
  return placeInSource(findings, code, file).map(({ line, column }) => `${line}:${column}`);
}

describe("the report's lines and columns", (test) => {
  for (const [title, [name, marked, compile]] of Object.entries(FILES)) {
    const expected = marked
      .split("\n")
      .flatMap((text, line) => [...text.matchAll(/§/g)].map(({ index }, rank) => `${line + 1}:${index - rank + 1}`));
    for (const [form, save] of Object.entries(SAVED)) {
      test(`${title}: ${form}`, async () => {
        const source = save(marked.replaceAll("§", ""));
        const code = await compile(source);
        assert.deepEqual(placesIn(name, source, findPipelines(code, "a.js"), code).sort(), expected.sort());
      });
    }
  }

  test("go to the pipeline that has the reason, where a compiler changes the order", () => {
    const source = `<p>{pipe(rows, cycle, first)}</p>\n<script>${IMPORT}\npipe(rows, first);</script>`;
    const code = `${IMPORT} pipe($.get(rows), first); text(pipe($.get(rows), cycle, first));`;
    assert.deepEqual(placesIn("a.svelte", source, findPipelines(code, "a.js"), code), ["3:1", "1:5"]);
  });

  test("of a component with 10,000 pipelines", () => {
    const calls = Array.from({ length: 10_000 }, (_, i) => `sum(row${i})`);
    const source = `<script>${IMPORT}</script>\n${calls.map((call) => `<p>{${call}}</p>`).join("\n")}`;
    const code = `${IMPORT}${calls.map((call) => `text(${call});`).join("")}`;
    const findings = [...code.matchAll(/sum\(/g)].map(({ index }) => ({ start: index, outline: "sum" }));
    assert.deepEqual(
      placesIn("a.svelte", source, findings, code),
      calls.map((_, i) => `${i + 2}:5`),
    );
  });
});
