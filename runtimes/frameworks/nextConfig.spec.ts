import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "../../scripts/run.ts";
import { plugin } from "../../spec/package/plugin/project.js";
import { describe } from "../../spec/support/describe.js";
import { tool } from "../tools.js";
import { writeFiles } from "./project.js";

function underTurbopack(config, options) {
  process.env.TURBOPACK = "auto";
  try {
    return plugin().next(config, options);
  } finally {
    delete process.env.TURBOPACK;
  }
}

describe("stridewise.next", (test) => {
  test("gives a config of the same form, and passes the arguments of a function on", async () => {
    const { next } = plugin();
    const configs = [
      next({ basePath: "/a" }),
      await next(Promise.resolve({ basePath: "/a" })),
      next((phase, { path }) => ({ basePath: phase + path }))("/", { path: "a" }),
      await next(async (phase) => ({ basePath: phase }))("/a"),
    ];
    for (const { basePath, webpack } of configs) {
      assert.equal(basePath, "/a");
      assert.equal(webpack({ plugins: [] }).plugins.length, 1);
    }
  });

  test("calls the user's hook, and gives what it gives", () => {
    const { webpack } = plugin().next({ webpack: ({ plugins }, context) => [plugins.length, context] });
    assert.deepEqual(webpack({ plugins: ["own"] }, "context"), [2, "context"]);
  });

  test("puts its rule after the user's, also under the same glob, and changes nothing in place", () => {
    const [glob] = Object.keys(underTurbopack({}).turbopack.rules);
    const make = () => ({ turbopack: { root: "/", rules: { "*.svg": ["svg"], [glob]: { loaders: ["own"] } } } });
    const config = make();
    const { root, rules } = underTurbopack(config).turbopack;
    assert.deepEqual(
      [root, rules["*.svg"], rules[glob][0], rules[glob].length],
      ["/", ["svg"], { loaders: ["own"] }, 2],
    );
    assert.deepEqual(config, make());
  });

  test("refuses a function as the report under Turbopack alone", () => {
    assert.throws(() => underTurbopack({}, { report() {} }), /^TypeError.*report cannot be a function.*--webpack/);
    assert.equal(plugin().next({}, { report() {} }).turbopack, undefined);
  });

  test("refuses bad input", async () => {
    const { next } = plugin();
    const noConfig = /^TypeError: stridewise.next: nextConfig must be an object/;
    for (const config of [undefined, null, "next.config.js", []]) assert.throws(() => next(config), noConfig);
    assert.throws(
      next(() => {}),
      noConfig,
    );
    await assert.rejects(next(Promise.resolve()), noConfig);
    assert.throws(() => next({ webpack: {} }), /nextConfig.webpack must be a function/);
    assert.throws(() => next({ report: true }), /report belongs in the second argument/);
    assert.throws(() => next(() => ({}), { includes: "app/**" }), /stridewise.next: an option must be/);
  });

  test("has types that fit those of Next.js", () => {
    const folder = writeFiles("types", {
      "config.mts": `import type { NextConfig } from "next";
        import type { PHASE_TYPE } from "next/constants.js";
        import stridewise from "stridewise/plugin";
        declare const config: NextConfig;
        export const kept: NextConfig = stridewise.next(config, { report: true });
        export const inPlace: NextConfig = stridewise.next({ output: "export", webpack: (own, { dev }) => dev && own });
        export const phased: (phase: PHASE_TYPE, context: { defaultConfig: NextConfig }) => Promise<NextConfig> =
          stridewise.next(async (_: PHASE_TYPE, { defaultConfig }: { defaultConfig: NextConfig }) => defaultConfig);`,
    });
    const flags = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", join(folder, "config.mts")];
    assert.equal(run(process.execPath, [tool("typescript-7/bin/tsc"), ...flags], folder), "");
  });
});
