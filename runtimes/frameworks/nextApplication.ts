import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { installedPath } from "../../spec/package/installed.js";
import { PEERS } from "../../spec/package/plugin/project.js";
import { IMPORT, pipeline } from "./page.js";
import { command, environment, project, writeFiles } from "./project.js";

export const SAMPLE = `${IMPORT} export default ${pipeline("sample")};`;
export const QUOTED = 'new URL("./asset.js", import.meta.url)';

const FILES = {
  "package.json": '{ "type": "module" }',
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.tsx": `${IMPORT}
    import { shared } from "shared";
    import { Client } from "./Client";
    export const dynamic = "force-dynamic";
    export default function Page() {
      const texts: string[] = [${pipeline("server")}, shared];
      return <>{texts.map((each, index) => <p key={index}>{each}</p>)}<Client /></>;
    }`,
  "app/Client.tsx": `"use client";
    import { useEffect, useState } from "react";
    ${IMPORT}
    import { act } from "./action";
    import own from "./own.js";
    export function Client() {
      const [answer, setAnswer] = useState<string>();
      useEffect(() => {
        const worker = new Worker(new URL("./worker.js", import.meta.url));
        const message = new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
        Promise.all([act(), message, String(Symbol.advanceBy)]).then((texts) => setAnswer(texts.join(" ")));
      }, []);
      return <><p>{own}</p><p>{${pipeline("client")}}</p><output>{answer}</output></>;
    }`,
  "app/action.ts": `"use server"; ${IMPORT} export async function act() { return ${pipeline("action")}; }`,
  "app/worker.js": `${IMPORT} postMessage(${pipeline("worker")});`,
  "app/samples/page.jsx": `"use client";
    import { useEffect, useState } from "react";
    import text from "./text.js" with { type: "text" };
    import ruled from "./ruled.js";
    export default function Page() {
      const [asset, setAsset] = useState();
      useEffect(() => void fetch(new URL("./asset.js", import.meta.url)).then((got) => got.text()).then(setAsset), []);
      return <><p>{text}</p><p>{ruled}</p><p>{'${QUOTED}'}</p><output>{asset}</output></>;
    }`,
  "app/samples/text.js": SAMPLE,
  "app/samples/ruled.js": SAMPLE,
  "app/samples/asset.js": SAMPLE,
  // It has a pipeline only after the user's own loader.
  "app/own.js": `${IMPORT}\nexport default PIPELINE;`,
  "loader.cjs": `module.exports = (code) => code.replace("PIPELINE", ${JSON.stringify(pipeline("own"))});`,
  "pages/old.jsx": `${IMPORT}
    export const getServerSideProps = () => ({ props: { text: ${pipeline("props")} } });
    export default ({ text }) => <><p>{text}</p><output>{${pipeline("pages")}}</output></>;`,
};

const config = (options, { experimental, ...more }) => `import stridewise from "stridewise/plugin";
  import { join } from "node:path";
  const loader = join(process.cwd(), "loader.cjs");
  export default stridewise.next(async () => ({
    // No look for a newer Next.js, and no files for agents.
    experimental: { agentUpgrade: false, ...${JSON.stringify(experimental)} },
    agentRules: false,
    typescript: { ignoreBuildErrors: true },
    productionBrowserSourceMaps: true,
    turbopack: { rules: { "own.js": { loaders: [loader] }, "ruled.js": { type: "text" } } },
    webpack(config) {
      config.module.rules.push({ test: /own\\.js$/, loader });
      return config;
    },
    ...${JSON.stringify(more)},
  }), ${options});`;

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(relative(dirname(path), target), path);
}

/** Makes an application in a monorepo with pnpm's layout, where each package links to what it depends on. */
export function application(name, options, more = {}, store = join(project(), name, "node_modules/.pnpm")) {
  const library = join(store, "stridewise/node_modules/stridewise");
  cpSync(installedPath(), library, { recursive: true });
  for (const peer of PEERS) link(join(project(), "node_modules", peer), join(library, "..", peer));
  const shared = writeFiles(`${name}/packages/shared`, {
    "package.json": '{ "name": "shared", "type": "module", "exports": "./index.js" }',
    "index.js": `${IMPORT} export const shared = ${pipeline("shared")};`,
  });
  const folder = writeFiles(`${name}/apps/web`, { ...FILES, "next.config.ts": config(options, more) });
  for (const each of [shared, folder]) link(library, join(each, "node_modules/stridewise"));
  link(shared, join(folder, "node_modules/shared"));
  return folder;
}

/** Runs `next dev` or `next start` on loopback, for as long as `use` takes. */
export async function withServer(mode, folder, use) {
  const args = [mode, "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(command("next"), args, { cwd: folder, env: environment(), timeout: 120_000 });
  const closed = once(server, "close");
  let printed = "";
  try {
    const url = await new Promise((resolve, reject) => {
      const listen = (text) => /Ready in/.test((printed += text)) && resolve(/http:\S+/.exec(printed)[0]);
      for (const stream of [server.stdout, server.stderr]) stream.on("data", listen);
      closed.then(() => reject(new Error(`The server has ended:\n${printed}`)), reject);
    });
    return await use(url);
  } finally {
    server.kill();
    await closed;
  }
}
