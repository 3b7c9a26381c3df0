import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "../../support/describe.js";
import { build } from "./bundlers.js";

const SAMPLE = '\uFEFFimport { sum } from "stridewise";\r\nconsole.log("é", sum([1, 2]));\r\n';

const importing = (rest) => `import sample from ${rest}; console.log(sample);`;
const PLAIN = importing('"./sample.txt.js"');
const RAW = importing('"./sample.txt.js?raw"');
const typed = (type) => importing(`"./sample.txt.js" with { type: "${type}" }`);
const BY_URL = 'console.log(new URL("./sample.txt.js", import.meta.url));';

/** A plugin that turns the sample file into a string. It runs as late as possible, so after the stridewise plugin. */
const lateText = {
  name: "text",
  transform: {
    order: "post",
    handler: (code, id) =>
      id.endsWith(".txt.js") ? { code: `export default ${JSON.stringify(code)}`, map: null } : null,
  },
};
const addsLateText = { name: "adds", options: (options) => ({ ...options, plugins: [...options.plugins, lateText] }) };

/** The minifier would change an asset, and the default module ids would change when the plugin adds its loader. */
const optimization = { minimize: false, moduleIds: "natural" };
const withRules = (...rules) => ({ config: { optimization, module: { rules } } });
const WEBPACK = {
  "type: text": [typed("text"), withRules()],
  "type: bytes": [typed("bytes"), withRules()],
  "new URL": [BY_URL, withRules()],
  "asset/source": [PLAIN, withRules({ test: /\.txt\.js$/, type: "asset/source" })],
  "asset/resource": [PLAIN, withRules({ test: /\.txt\.js$/, type: "asset/resource" })],
};
const eachType = (key, types) =>
  Object.fromEntries(types.map((type) => [type, [PLAIN, { config: { [key]: { ".txt.js": type } } }]]));

const WAYS = {
  vite: { "?raw": [RAW], "?url": [importing('"./sample.txt.js?url"')], "new URL": [BY_URL] },
  rollup: { "type: text": [typed("text"), { plugins: [addsLateText] }] },
  rolldown: {
    ...eachType("moduleTypes", ["text", "base64", "dataurl"]),
    asset: [importing('"./sample.cjs"'), { config: { moduleTypes: { ".cjs": "asset" } } }],
    "new URL": [BY_URL, { config: { experimental: { resolveNewUrlToAsset: true } } }],
  },
  esbuild: {
    "type: text": [typed("text")],
    "type: bytes": [typed("bytes")],
    ...eachType("loader", ["text", "base64", "dataurl", "file", "copy"]),
  },
  webpack: WEBPACK,
  rspack: WEBPACK,
};

for (const [name, ways] of Object.entries(WAYS)) {
  describe(`a script that ${name} takes as data ships as without the plugin, and is not reported`, (test) => {
    async function shipped(main, choices) {
      const { out } = await build(name, { "main.js": main, "sample.txt.js": SAMPLE, "sample.cjs": SAMPLE }, choices);
      const files = readdirSync(out, { recursive: true }).filter((file) => /\.[cm]?js$/.test(file));
      // Remove the application's folder name, which appears in comments and differs in each build.
      return files.map((file) => readFileSync(join(out, file), "latin1").replaceAll(/application\d+/g, ""));
    }

    for (const [way, [main, choices]] of Object.entries(ways)) {
      test(way, async () => {
        const entries = [];
        const options = { report: (entry) => entries.push(entry) };
        assert.deepEqual(
          await shipped(main, { ...choices, options }),
          await shipped(main, { ...choices, isPlain: true }),
        );
        assert.deepEqual(entries, []);
      });
    }
  });
}
