import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";
import workerd from "workerd";
import { project, write } from "../spec/package/installed.js";
import { buildHost } from "./tools.js";

/** Serves hosts/worker.ts on loopback while `use` runs, and gives that a function to get the JSON at a path. */
export async function withWorker(compatibilityDate, use) {
  // With the conditions that Wrangler bundles by.
  buildSync({
    entryPoints: [buildHost("worker")],
    outfile: join(project(), "worker.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
  });
  const config = write("worker.capnp", configText(compatibilityDate));
  const server = spawn(workerd.default, ["serve", config, "--control-fd=3"], {
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  const exit = once(server, "exit");
  try {
    const crash = exit.then(([status]) => Promise.reject(new Error(`workerd ended with status ${status}`)));
    const [line] = await Promise.race([once(createInterface({ input: server.stdio[3] }), "line"), crash]);
    const origin = `http://127.0.0.1:${JSON.parse(line).port}`;
    return await use(async (path) => {
      const response = await fetch(origin + path, { signal: AbortSignal.timeout(60_000) });
      if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
      return response.json();
    });
  } finally {
    // On SIGTERM it would wait for a request that hangs.
    server.kill("SIGKILL");
    await exit;
  }
}

const configText = (compatibilityDate) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [(
      name = "main",
      worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "${compatibilityDate}"),
    )],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

/** The ways to a turn of the event loop differ by date: `setImmediate`, a `MessageChannel` that gives none, or neither. */
export const COMPATIBILITY_DATES = ["2026-12-01", "2025-09-01", "2024-01-01"];
