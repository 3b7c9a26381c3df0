import assert from "node:assert/strict";
import { write } from "../spec/package/installed.js";
import { buildPage, HTML } from "../spec/package/plugin/frameworks.js";
import { ENGINE } from "../spec/package/plugin/project.js";
import { describe } from "../spec/support/describe.js";
import { runInChromium, STRICT_POLICY } from "./chromium.js";

describe("a page that Vite has built with the plugin", (test) => {
  test("renders its React and Vue components by loops, under a policy without unsafe-eval", async () => {
    const script = await buildPage();
    assert.doesNotMatch(script, ENGINE);
    assert.deepEqual(await runInChromium([], STRICT_POLICY, write("fused.js", script)), {
      pages: [HTML, HTML],
      violations: [],
      key: "Symbol(Symbol.advanceBy)",
    });
  });

  test("would show a violation", async () => {
    const script = `${await buildPage()}\ntry { Function(""); } catch {}`;
    assert.deepEqual((await runInChromium([], STRICT_POLICY, write("fused.js", script))).violations, ["eval"]);
  });
});
