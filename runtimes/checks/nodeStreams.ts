// For the hosts that have Node's streams and sockets, which each of them has written anew.
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { connect, createServer } from "node:net";
import { first, flatten, forEach, mapConcurrent, pipe, timeout } from "stridewise/async";
import { fails, same } from "../../spec/support/portable.js";

export const nodeStreams = {
  async "a stream that fails while it waits in a stage rejects the pipeline"() {
    const streams = pipe(
      ["numbers.log", "missing.log"],
      mapConcurrent(2, async (path) => createReadStream(path)),
    );
    const slowly = forEach(() => new Promise((resolve) => setTimeout(resolve, 5)));
    await fails(() => pipe(streams, flatten, slowly), /ENOENT|No such file/);
  },

  async "timeout takes an item whose bytes came while the event loop was blocked"() {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const socket = connect(server.address().port, "127.0.0.1");
    const [[peer]] = await Promise.all([once(server, "connection"), once(socket, "connect")]);
    try {
      const reading = pipe(socket, timeout(100), first);
      setTimeout(() => {
        peer.write("item");
        for (const end = performance.now() + 200; performance.now() < end;);
      });
      same(String(await reading), "item");
    } finally {
      peer.destroy();
      server.close();
    }
  },
};
