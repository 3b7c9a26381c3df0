import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, createServer } from "vite";
import { describe } from "../../support/describe.js";
import { runFile } from "../installed.js";
import { buildPage, HTML, viteConfig } from "./frameworks.js";
import { ENGINE } from "./project.js";

/** Positions in the components' original source, before the other plugins transform it. */
const PLACES = ["Scores.tsx:7:21 true", "Scores.tsx:8:31 true", "Scores.vue:8:34 true", "Scores.vue:9:34 true"];

function recorder() {
  const lines = new Set();
  const report = ({ file, line, column, fused }) => lines.add(`${basename(file)}:${line}:${column} ${fused}`);
  return { report, places: () => [...lines].sort() };
}

/** Restores NODE_ENV afterwards. Vite sets it if it is unset, which would affect every later build in the process. */
async function withNodeEnv(value, body) {
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = value;
  try {
    return await body();
  } finally {
    if (before === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = before;
  }
}

function withServer(options, body) {
  return withNodeEnv("development", async () => {
    const server = await createServer({ ...(await viteConfig(options)), server: { host: "127.0.0.1", port: 0 } });
    try {
      await body(await server.listen());
    } finally {
      await server.close();
    }
  });
}

describe("the plugin in Vite, with React and Vue", (test) => {
  test("builds a page without the engine", async () => {
    const { report, places } = recorder();
    assert.doesNotMatch(await buildPage({ report }), ENGINE);
    assert.deepEqual(places(), PLACES);
  });

  test("matches a pattern against a component's path", async () => {
    for (const exclude of ["**/*.vue", /\.vue$/]) {
      const { report, places } = recorder();
      assert.match(await buildPage({ report, exclude }), ENGINE);
      assert.deepEqual(
        places(),
        PLACES.map((place) => place.replace(/(?<=vue.*)true/, "false")),
      );
    }
  });

  test("builds for SSR, where packages are external, and needs none of the library there", async () => {
    const config = await viteConfig();
    await build({ ...config, build: { ssr: "server.js" } });
    assert.doesNotMatch(
      readFileSync(join(config.root, "dist/server.js"), "utf8"),
      /(from|import) ["'][^"']*(stridewise|#)/,
    );
    const script = 'import { pages } from "./dist/server.js"; console.log(pages.join());';
    assert.equal(runFile("render.js", script, { folder: config.root }), `${HTML},${HTML}`);
  });

  test("renders on the dev server", () => {
    const { report, places } = recorder();
    return withServer({ report }, async (server) => {
      assert.deepEqual((await server.ssrLoadModule("/server.js")).pages, [HTML, HTML]);
      assert.deepEqual(places(), PLACES);
    });
  });

  test("keeps an import that only a template uses", () =>
    withServer({}, async (server) => {
      const [{ createSSRApp }, { renderToString }] = await Promise.all([import("vue"), import("vue/server-renderer")]);
      assert.equal(
        await renderToString(createSSRApp((await server.ssrLoadModule("/Plain.vue")).default)),
        "<p>1 7</p>",
      );
    }));

  test("serves a browser the loops and all their helpers, with advice and without the engine", () =>
    withServer({}, async (server) => {
      const served = new Map();
      async function load(path) {
        if (served.has(path)) return;
        const response = await fetch(new URL(path, server.resolvedUrls.local[0]));
        assert.equal(response.status, 200, path);
        served.set(path, (await response.text()).replace(/\/\/# sourceMappingURL.*/, ""));
        for (const [, imported] of served.get(path).matchAll(/(?:from|import) ["'](\/[^"']*stridewise[./][^"']*)["']/g))
          await load(imported);
      }
      for (const path of ["/Scores.tsx", "/Scores.vue"]) {
        await load(path);
        assert.match(served.get(path), /function \$sw_loop/);
      }
      const paths = [...served.keys()].join();
      assert.match(paths, /core\/advice\.js/);
      assert.doesNotMatch(paths, /deps\/stridewise|module\/index\.js/);
    }));
});
