import { fork, type ChildProcess } from "node:child_process";
import type { Answers, Request } from "./answering.js";
import type { Library } from "./libraries.js";
import type { Runner } from "./runner.js";
import type { Suite } from "./suites.js";

/** Starts worker.ts in a child process for one library, and sends it requests. */
export class LibraryProcess implements Runner {
  /** Settles once the library has loaded. */
  readonly ready: Promise<unknown>;
  private readonly child: ChildProcess;

  constructor(
    suite: Suite,
    readonly library: Library,
    execPath: string,
    execArgv: string[],
    bundle?: URL,
  ) {
    const args = [suite.id, library.id, ...(bundle ? [bundle.href] : [])];
    this.child = fork(new URL("worker.js", import.meta.url), args, { execPath, execArgv });
    this.ready = replyOf(this.child);
  }

  ask<Kind extends keyof Answers>(kind: Kind, workload: string, amount = 0): Promise<Answers[Kind]> {
    if (!this.child.connected) return Promise.reject(new Error("its process has ended"));
    this.child.send({ kind, workload, amount } satisfies Request);
    return replyOf(this.child) as Promise<Answers[Kind]>;
  }

  /** Lets the process end by itself, so that a profiler gets to write its file. */
  close(): void {
    if (this.child.connected) this.child.disconnect();
  }
}

/** Resolves to the next message from a child process. Rejects if the process exits first. */
export function replyOf(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const fail = (): void => {
      reject(new Error("its process has ended"));
    };
    child.once("exit", fail).once("message", (message) => {
      child.off("exit", fail);
      resolve(message);
    });
  });
}
