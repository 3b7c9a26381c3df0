import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Request } from "./answering.js";
import type { Library } from "./libraries.js";
import { PLAYWRIGHT, type Runtime } from "./nodes.js";
import type { Runner } from "./runner.js";

/**
 * The part of Playwright's API that this file uses. It is declared here, because only runtimes/ installs Playwright.
 */
interface Playwright {
  chromium: {
    launch(options: { executablePath: string; args: string[] }): Promise<{
      newPage(): Promise<{ goto(url: string): Promise<unknown>; evaluate(script: string): Promise<unknown> }>;
      close(): Promise<void>;
    }>;
  };
}

/** Cross-origin isolation improves the resolution of a page's clock from 100 µs to 5 µs. */
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/** Runs Chromium and a loopback server until `use` settles. `use` calls `openPage` for each library's bundle. */
export async function withPages(
  runtime: Runtime,
  use: (openPage: (library: Library, script: string) => Promise<Runner>) => Promise<void>,
): Promise<void> {
  const { chromium } = (await import(PLAYWRIGHT.href)) as Playwright;
  const browser = await chromium.launch({ executablePath: runtime.path, args: ["--disable-quic"] });
  const scripts = new Map<string | undefined, string>();
  const server = createServer(({ url }, response) => {
    const script = scripts.get(url);
    const type = `text/${script ? "javascript" : "html"}; charset=utf-8`;
    response.writeHead(200, { ...ISOLATED, "content-type": type }).end(script ?? "<!doctype html>");
  });
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use(async (library, script) => {
      const path = `/${library.id}.js`;
      scripts.set(path, script);
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      await page.evaluate(`import("${path}").then(({ answer }) => void (globalThis.answer = answer))`);
      return {
        library,
        ask: (kind, workload, amount = 0) =>
          page.evaluate(`answer(${JSON.stringify({ kind, workload, amount } satisfies Request)})`) as Promise<never>,
      };
    });
  } finally {
    await browser.close();
    server.close();
  }
}
