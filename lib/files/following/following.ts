import { isWait, type Wait } from "../../async/core/wait.js";
import type { Scanner } from "../../lines/scanner.js";
import { END, type End } from "../../core/cursor.js";
import type { Pass } from "../fileSource.js";
import { passOver } from "../lines/nonBlockingPass.js";
import type { Judge, ReadSettings } from "../lines/readSettings.js";
import type { FollowedFile } from "./followedFile.js";
import { Rotations } from "./rotations.js";

/**
 * The items of the successive files at one path. Each file has its own format and offsets. The next item comes from the
 * oldest file that has one ready, so an idle rotated file does not hold up the new file.
 */
export class Following<T> implements Pass<T>, Scanner<T, Wait> {
  readonly scanner: Scanner<T, Wait> = this;
  private readonly rotations: Rotations;
  private readonly passes = new Map<FollowedFile, Pass<T>>();
  /** The `start` callback, until it has returned `true` for a line. */
  private awaited: Judge | undefined = undefined;
  /** Settles when the finished files are closed. */
  private left: Promise<unknown> | undefined = undefined;

  constructor(
    path: string,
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
    this.rotations = new Rotations(name, path);
    const first = this.rotations.files[0]!;
    this.passes.set(first, passOver(first, { ...reading, start: this.awaited ?? start }));
  }

  pull(): T | End | Wait {
    return this.step<T | End>((scanner) => scanner.pull(), END);
  }

  pass(n: number): number | Wait {
    return this.step((scanner) => scanner.pass(n), 0);
  }

  async close(): Promise<void> {
    const { rotations } = this;
    await Promise.all([
      rotations.stop(),
      this.left,
      ...rotations.files.splice(0).map(async (file) => this.release(file)),
    ]);
  }

  /** @param end What `ask` returns when a file is exhausted. */
  private step<R>(ask: (scanner: Scanner<T, Wait>) => R | Wait, end: R): R | Wait {
    const { rotations } = this;
    const { files } = rotations;
    for (let index = 0; index < files.length;) {
      const file = files[index]!;
      if (!file.isIdle()) {
        const answer = ask(this.passOf(file).scanner);
        if (answer === end) {
          // All of that file has been read, so a failure to close it loses nothing.
          this.left = Promise.allSettled([this.left, this.release(file)]).then(() => undefined);
          files.splice(index, 1);
          continue;
        }
        if (!isWait(answer) || !file.isIdle()) return answer;
      }
      if (rotations.looking) return rotations.wait();
      index++;
    }
    rotations.checkFailure();
    // A pipe is not watched, and has no successor.
    return rotations.isStarted ? rotations.wait() : end;
  }

  private passOf(file: FollowedFile): Pass<T> {
    let pass = this.passes.get(file);
    if (!pass)
      this.passes.set(file, (pass = passOver(file, { ...this.reading, start: this.awaited ?? 0, after: undefined })));
    return pass;
  }

  private release(file: FollowedFile): Promise<void> | undefined {
    const pass = this.passes.get(file) ?? file;
    this.passes.delete(file);
    return pass.close();
  }
}
