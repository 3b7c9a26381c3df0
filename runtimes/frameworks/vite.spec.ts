import assert from "node:assert/strict";
import { join } from "node:path";
import { once } from "../../spec/package/installed.js";
import { ENGINE } from "../../spec/package/plugin/project.js";
import { describe } from "../../spec/support/describe.js";
import { IMPORT, originsOf, pipeline, textsOfSite } from "./page.js";
import { build, command, filesWith, project, reportIn, writeFiles } from "./project.js";

const REPORT = `{ report: ({ file, line, column, fused }) =>
  console.log("stridewise: " + [file.split("/").at(-1), line, column, fused].join(":")) }`;

const SITES = {
  Astro: {
    program: "astro",
    output: "dist",
    files: (plugins) => ({
      "astro.config.js": `import stridewise from "stridewise/plugin";
        export default { vite: { plugins: [${plugins}], build: { sourcemap: true, assetsInlineLimit: 0 } } };`,
      "src/pages/index.astro": `---
${IMPORT}
const text: string = ${pipeline("server")};
---
<html><body>
<p>{text}</p><output></output>
<script>
  ${IMPORT}

  document.querySelector("output")!.textContent = ${pipeline("client")};
</script>
</body></html>`,
    }),
    report: ["index.astro:10:63:true", "index.astro:3:34:true"],
    // Astro's own maps end at the script that it has taken out of the page.
    origin: "index.astro?astro&type=script&index=0&lang.ts:2",
  },
  SvelteKit: {
    program: "vite",
    output: "build",
    files: (plugins) => ({
      "vite.config.js": `import adapter from "@sveltejs/adapter-static";
        import { sveltekit } from "@sveltejs/kit/vite";
        import stridewise from "stridewise/plugin";
        export default { plugins: [sveltekit({ adapter: adapter() }), ${plugins}], build: { sourcemap: true } };`,
      "src/app.html": "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
      "src/routes/+page.server.ts": `${IMPORT}
export const prerender = true;
export const load = (): { text: string } => ({ text: ${pipeline("server")} });`,
      "src/routes/+page.svelte": `<p>{data.text}</p><output>{text}</output>

<script lang="ts">
  import { onMount } from "svelte";
  ${IMPORT}

  let { data }: { data: { text: string } } = $props();
  let isMounted = $state(false);
  onMount(() => void (isMounted = true));
  const text = $derived(isMounted ? ${pipeline("client")} : "");
</script>`,
    }),
    report: ["+page.server.ts:3:66:true", "+page.svelte:10:49:true"],
    origin: "+page.svelte:10",
  },
};

for (const [name, { program, output, files, report, origin }] of Object.entries(SITES)) {
  function buildSite(folderName, plugins) {
    const folder = writeFiles(folderName, { "package.json": '{ "type": "module" }', ...files(plugins) });
    return { printed: build(command(program), ["build"], folder), site: join(folder, output) };
  }

  describe(`a page that ${name} has built`, (test) => {
    const built = once(() => buildSite(name, `stridewise.vite(${REPORT})`));

    test("shows what its server and its client have computed", async () =>
      assert.deepEqual(await textsOfSite(built().site), ["server:a,b", "client:a,b"]));

    test("ships no engine, and no path of this machine", () => {
      assert.deepEqual(filesWith(ENGINE, built().site), []);
      assert.deepEqual(filesWith(project(), built().site, /\.(js|html|map)$/), []);
    });

    test("is reported at the user's lines", () => assert.deepEqual(reportIn(built().printed), report));

    test("has source maps that lead to the user's lines", () =>
      assert.deepEqual(originsOf("client:", built().site), [origin]));

    test("would ship the engine without the plugin", () =>
      assert.notDeepEqual(filesWith(ENGINE, buildSite(`${name}-control`, "").site), []));
  });
}
