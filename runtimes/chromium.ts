import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { installedPath, project } from "../spec/package/installed.js";
import { buildHost } from "./tools.js";

/** Runs the checks in a page served from loopback, which loads the package's ES modules as they are. */
export async function runInChromium(features, headers = {}, script = buildHost("page")) {
  const server = serve(pageText(script), headers).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    // The page starts the checks itself: what Playwright evaluates is exempt from a content security policy.
    const url = `http://127.0.0.1:${server.address().port}/?${features.join("&")}`;
    return JSON.parse(await visit(url, (page) => page.locator("output").textContent({ timeout: 180_000 })));
  } finally {
    server.close();
  }
}

/** Opens a page, and gives what `read` finds there. An error in the page is an error here. */
export async function visit(url, read) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
  try {
    const page = await browser.newPage();
    const crash = new Promise((_, reject) => page.on("pageerror", reject));
    return await Promise.race([page.goto(url, { waitUntil: "commit" }).then(() => read(page)), crash]);
  } finally {
    await browser.close();
  }
}

/** Allows the page's own scripts and its import map, and no generated code. */
export const STRICT_POLICY = { "content-security-policy": "default-src 'none'; script-src 'self' 'nonce-imports'" };

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error("Install chromium, or set CHROMIUM to the path of a Chromium or Chrome.");
  return path;
}

function pageText(script) {
  const { exports } = JSON.parse(readFileSync(installedPath("package.json"), "utf8"));
  const imports = Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => [
      `stridewise${path.slice(1)}`,
      `/node_modules/stridewise${target.import.default.slice(1)}`,
    ]);
  return `<!doctype html>
    <script type="importmap" nonce="imports">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>
    <script type="module" src="/${basename(script)}"></script>
    <body></body>`;
}

function serve(html, headers) {
  return createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = join(project(), pathname);
    const send = (type, body) =>
      response.writeHead(200, { ...headers, "content-type": `${type}; charset=utf-8` }).end(body);
    if (pathname === "/") send("text/html", html);
    else if (path.endsWith(".js") && existsSync(path)) send("text/javascript", readFileSync(path));
    else response.writeHead(404).end();
  });
}
