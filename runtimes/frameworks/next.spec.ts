import assert from "node:assert/strict";
import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { temporaryFolder } from "../../scripts/files.ts";
import { once } from "../../spec/package/installed.js";
import { ENGINE } from "../../spec/package/plugin/project.js";
import { describe } from "../../spec/support/describe.js";
import { selected } from "../../spec/support/selected.js";
import { application, QUOTED, SAMPLE, withServer } from "./nextApplication.js";
import { originsOf, textsAt } from "./page.js";
import { build, command, filesWith, project, reportIn } from "./project.js";

const buildWith = (bundler, folder) => build(command("next"), ["build", `--${bundler}`], folder);

/** Makes a release that rewrites nothing. */
const NO_LOOPS = "function rewriteModule() {} function unused(";

function edit(path, from, to) {
  const text = readFileSync(path, "utf8");
  assert.ok(text.includes(from));
  writeFileSync(path, text.replace(from, to));
}

for (const bundler of selected(["turbopack", "webpack"])) {
  describe(`an application that Next.js has built with ${bundler}`, (test) => {
    const built = once(() => {
      // The loops' helpers must go into the output all the same.
      const folder = application(bundler, "{}", { serverExternalPackages: ["stridewise"] });
      buildWith(bundler, folder);
      return folder;
    });
    const output = (side) => join(built(), ".next", side);

    test("shows the results of components, an action, a worker, another package and the Pages Router", () =>
      withServer("start", built(), async (url) => {
        assert.deepEqual(await textsAt(url), [
          ...["server:a,b", "shared:a,b", "own:a,b", "client:a,b"],
          "action:a,b worker:a,b Symbol(Symbol.advanceBy)",
        ]);
        assert.deepEqual(await textsAt(`${url}/old`), ["props:a,b", "pages:a,b"]);
      }));

    test("leaves the scripts that are text or assets alone", () =>
      withServer("start", built(), async (url) => {
        const texts = await textsAt(`${url}/samples`);
        if (bundler === "turbopack") assert.deepEqual(texts, [SAMPLE, SAMPLE, QUOTED, SAMPLE]);
        // With webpack, Next.js imports no script as text, and minifies an asset.
        else assert.match(texts.at(-1), /^import\{filter[^}]*\}from"stridewise";/);
      }));

    test("has no engine in the browser, and the server neither holds nor loads it", () => {
      for (const side of ["static", "server"]) assert.deepEqual(filesWith(ENGINE, output(side)), []);
      assert.deepEqual(filesWith(/stridewise\/dist\/(esm|cjs)\//, output("server"), /\.nft\.json$/), []);
    });

    test("ships no path of this machine", () => {
      // With webpack, Next.js itself ships the paths of the application's files.
      const path = bundler === "webpack" ? join(project(), bundler, "node_modules") : project();
      for (const side of ["static", "server"]) assert.deepEqual(filesWith(path, output(side), /\.(js|map)$/), []);
    });

    test("has source maps that lead to the user's lines, and hold the user's text", () => {
      assert.deepEqual(originsOf('"client:"', output("static")), ["Client.tsx:13"]);
      assert.deepEqual(filesWith(/plugin\/runtime\/index\.js\\"/, output("static"), /\.map$/), []);
    });

    // It changes the build that the tests above read.
    test("takes no loop of an earlier release from its cache", () => {
      const library = join(built(), "node_modules/stridewise");
      edit(join(library, "package.json"), '"version": "', '"version": "1');
      edit(join(library, "dist/module/plugin/module.js"), "function rewriteModule(", NO_LOOPS);
      buildWith(bundler, built());
      assert.notDeepEqual(filesWith(ENGINE, output("static")), []);
      assert.notDeepEqual(filesWith(/stridewise\/dist\/esm\//, output("server"), /\.nft\.json$/), []);
    });

    test("would ship the engine for the files that a glob or a RegExp excludes, and reports them", () => {
      const options = String.raw`{ exclude: ["app/Cl*.tsx", /\/ACTION\.ts$/i], report: true }`;
      const folder = application(`${bundler}-control`, options);
      // The second build has a cache.
      for (const printed of [buildWith(bundler, folder), buildWith(bundler, folder)]) {
        assert.deepEqual(
          reportIn(printed).filter((line) => line.startsWith("app/")),
          ["app/Client.tsx:13:44: the file is excluded", "app/action.ts:1:128: the file is excluded"],
        );
      }
      for (const side of ["static", "server"]) assert.notDeepEqual(filesWith(ENGINE, join(folder, ".next", side)), []);
    });
  });
}

// Without a browser, since the server would then ask the npm registry for a newer Next.js. With webpack it always does.
describe("the dev server of Next.js", (test) => {
  test("serves loops, also after an edit, with the library in a store outside the root", () => {
    const store = realpathSync(temporaryFolder());
    const experimental = { turbopackAdditionalRoots: { store: { path: store } } };
    const folder = application("dev", "{}", { experimental }, store);
    return withServer("dev", folder, async (url) => {
      const read = async (path) => (await fetch(url + path)).text();
      const html = await read("/");
      for (const label of ["server", "shared", "own", "client"]) assert.match(html, new RegExp(`<p>${label}:a,b</p>`));
      const scripts = await Promise.all(html.match(/(?<=<script src=")[^"]+/g).map(read));
      assert.match(
        scripts.find((script) => script.includes('"client:"')),
        /plugin\/runtime\//,
      );

      edit(join(folder, "app/page.tsx"), "join())", 'join("+"))');
      while (!(await read("/")).includes("<p>server:a+b</p>")) await setTimeout(200);
    });
  });
});
