import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { visit } from "../chromium.js";
import { filesOf } from "./project.js";

export const IMPORT = 'import { filter, join, map, pipe, sortedBy } from "stridewise";';

/** A pipeline, as text, that gives the label and ":a,b". */
export const pipeline = (label) =>
  `"${label}:" + pipe([{ name: "b", score: 2 }, { name: "c", score: 0 }, { name: "a", score: 5 }], ` +
  "filter((row) => row.score > 0), sortedBy((row) => row.name), map((row) => row.name), join())";

/** The texts of a page's paragraphs, once its script has made an `output`, and the text of that. */
export function textsAt(url) {
  return visit(url, async (page) => {
    await page.locator("output:not(:empty)").waitFor();
    // Next.js adds an alert, for screen readers.
    return page.locator("p:not([role=alert]), output").allTextContents();
  });
}

/** The same for a static site, which is served on loopback. */
export async function textsOfSite(folder) {
  const server = createServer(({ url }, response) => {
    const path = join(folder, url === "/" ? "index.html" : url);
    if (!existsSync(path)) response.writeHead(404).end();
    else response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript").end(readFileSync(path));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return textsAt(`http://127.0.0.1:${server.address().port}/`).finally(() => server.close());
}

/** Where the source maps of a build say that a piece of its text comes from, as "file:line". */
export function originsOf(text, folder) {
  return filesOf(folder, /\.js$/).flatMap((path) => {
    const code = readFileSync(path, "utf8");
    if (!code.includes(text)) return [];
    const lines = code.slice(0, code.indexOf(text)).split("\n");
    const map = readFileSync(join(path, "..", /^\/\/# sourceMappingURL=(.*)/m.exec(code)[1]), "utf8");
    const entry = new SourceMap(JSON.parse(map)).findEntry(lines.length - 1, lines.at(-1).length);
    return `${entry.originalSource.split("/").at(-1)}:${entry.originalLine + 1}`;
  });
}
