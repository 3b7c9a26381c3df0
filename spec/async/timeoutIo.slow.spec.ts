import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer } from "node:net";
import { count, first, iter, last, nth, pipe, timeout } from "stridewise/async";
import { readLines, readRecords } from "stridewise/files";
import { fileWith, namedPipe, withWrapped } from "../files/support.js";
import { describe } from "../support/describe.js";
import { onFakeClock } from "./fakeClock.js";
import { stalled, strict } from "./timing.js";

const TIMED_OUT = { name: "TimeoutError" };

/** Calls `use` with the path of a named pipe that a shell script writes to. */
async function withPipe(script, use) {
  const path = namedPipe();
  const writer = spawn("sh", ["-c", `{ ${script}; } > "$0"`, path], { stdio: "ignore" });
  const exit = once(writer, "exit");
  return use(path).finally(() => (writer.kill(), exit));
}

const blockFor = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

describe(
  "timeout over real I/O",
  strict((test) => {
    test("lets a skip of a pipe go on while data comes", async () => {
      const trickle = (read) => withPipe("for n in $(seq 10 49); do echo $n; sleep 0.05; done", read);
      const results = await Promise.all([
        trickle((path) => pipe(readLines(path), timeout(1000), count)),
        trickle((path) => pipe(readLines(path), timeout(1000), nth(38))),
        trickle((path) => pipe(readLines(path), timeout(1000), last)),
        trickle((path) => pipe(readLines(path), iter, timeout(1000), count)),
        trickle((path) => pipe(readRecords(path, 3), timeout(1000), count)),
      ]);
      assert.deepEqual(results, [40, "48", "49", 40, 40]);
    });

    test("gives up on a skip of a pipe that has stalled", () =>
      withPipe("echo 1; exec sleep 60", (path) =>
        assert.rejects(pipe(readLines(path), timeout(200), count), TIMED_OUT),
      ));

    test("takes an item whose bytes came while the event loop was blocked", async () => {
      const server = createServer().listen(0, "127.0.0.1");
      await once(server, "listening");
      const socket = connect(server.address().port, "127.0.0.1");
      const [[peer]] = await Promise.all([once(server, "connection"), once(socket, "connect")]);
      try {
        const reading = pipe(socket, timeout(50), first);
        // After an immediate, the event loop runs its timers before it polls for I/O.
        setImmediate(() => (peer.write("item"), blockFor(100)));
        assert.equal(String(await reading), "item");
      } finally {
        peer.destroy();
        server.close();
      }
    });

    test("gives up on a stalled source after the event loop was blocked", async () => {
      setImmediate(blockFor, 100);
      await assert.rejects(pipe(stalled(), timeout(50), first), TIMED_OUT);
    });
  }),
);

describe(
  "timeout over a large file",
  onFakeClock((test) => {
    test("starts anew at each block of a skip", async (clock) => {
      const lines = readLines(fileWith("a line\n".repeat(2e6)));
      const slowly =
        (read) =>
        (...args) => (clock.tick(20), read(...args));
      assert.equal(await withWrapped(fs, ["read"], slowly, () => pipe(lines, timeout(100), count)), 2e6);
      assert.ok(clock.now > 200, "the skip took longer than the limit");
    });
  }),
);
