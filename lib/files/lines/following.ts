import type { Wait } from "../../async/core/wait.js";
import type { Scanner } from "../../common/scanning/scanner.js";
import { isEnd, type End } from "../../core/cursor.js";
import { FollowedFile } from "../access/followedFile.js";
import type { Pass } from "../fileSource.js";
import { passOver } from "./nonBlockingPass.js";
import type { Judge, ReadSettings } from "./readSettings.js";

/** The items of each file that has the path in turn. Each is a text of its own, with its own format and offsets. */
export class Following<T> implements Pass<T>, Scanner<T, Wait> {
  readonly scanner: Scanner<T, Wait> = this;
  private file: FollowedFile;
  private current: Pass<T>;
  /** The function of `start`, until it has been true of a line. */
  private awaited: Judge | undefined = undefined;
  /** The closing of the earlier files. */
  private left: Promise<unknown> | undefined = undefined;

  constructor(
    private readonly path: string,
    private readonly reading: ReadSettings<T>,
  ) {
    const { name, start } = reading;
    if (typeof start === "function") {
      this.awaited = (line) => {
        const answer = start(line);
        if (answer) this.awaited = undefined;
        return answer;
      };
    }
    this.file = new FollowedFile(name, path, false);
    this.current = passOver(this.file, { ...reading, start: this.awaited ?? start });
  }

  pull(): T | End | Wait {
    for (;;) {
      const item = this.current.scanner.pull();
      if (!isEnd(item) || !this.moveOn()) return item;
    }
  }

  pass(n: number): number | Wait {
    for (;;) {
      const count = this.current.scanner.pass(n);
      if (count !== 0 || !this.moveOn()) return count;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.left, this.current.close()]);
  }

  /** Goes on to the next file, and tells whether there is one. */
  private moveOn(): boolean {
    if (!this.file.hasSuccessor) return false;
    // All of that file has been read, so a failure to close it loses nothing.
    this.left = this.close().catch(() => undefined);
    this.file = new FollowedFile(this.reading.name, this.path, true);
    this.current = passOver(this.file, { ...this.reading, start: this.awaited ?? 0 });
    return true;
  }
}
