import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Request } from "./answering.js";
import type { Library } from "./libraries.js";
import { PLAYWRIGHT, type Runtime } from "./nodes.js";
import type { Runner } from "./runner.js";

/** The little that is used of Playwright, which only runtimes/ installs. */
interface Playwright {
  chromium: {
    launch(options: { executablePath: string; args: string[] }): Promise<{
      newPage(): Promise<{ goto(url: string): Promise<unknown>; evaluate(script: string): Promise<unknown> }>;
      close(): Promise<void>;
    }>;
  };
}

/** A page that is isolated gets a clock of 5 µs in place of 100. */
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/** Starts Chromium and a server on loopback, for as long as `use` takes. It can open a page for each library's bundle. */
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
