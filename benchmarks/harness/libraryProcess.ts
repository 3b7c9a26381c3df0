import { fork, type ChildProcess } from "node:child_process";
import type { Library } from "./libraries.js";
import type { Answers, Request } from "./worker.js";

/** The parent's end of worker.ts. */
export class LibraryProcess {
  /** Settles once the library has loaded. */
  readonly ready: Promise<unknown>;
  private readonly child: ChildProcess;

  constructor(
    readonly library: Library,
    execPath: string,
    execArgv: string[],
  ) {
    this.child = fork(new URL("worker.js", import.meta.url), [library.id], { execPath, execArgv });
    this.ready = this.reply("loading");
  }

  ask<Kind extends keyof Answers>(kind: Kind, workload: string, time = 0): Promise<Answers[Kind]> {
    this.child.send({ kind, workload, time } satisfies Request);
    return this.reply(workload) as Promise<Answers[Kind]>;
  }

  /** Lets the process end by itself, so that a profiler gets to write its file. */
  close(): void {
    if (this.child.connected) this.child.disconnect();
  }

  private reply(activity: string): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const fail = (): void => {
        reject(new Error(`${this.library.label} failed at: ${activity}`));
      };
      this.child.once("exit", fail).once("message", (message) => {
        this.child.off("exit", fail);
        resolve(message);
      });
    });
  }
}
