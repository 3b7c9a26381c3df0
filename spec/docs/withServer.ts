import { once } from "node:events";
import { createServer } from "node:http";

/** Runs `body` with a loopback server. `answer(query, response)` returns a JSON body, a status, or nothing to stall. */
export async function withServer(answer, body) {
  const log = [];
  const server = createServer((request, response) => {
    const params = new URLSearchParams(request.url.split("?")[1]);
    const query = Object.fromEntries([...params].map(([key, value]) => [key, Number(value)]));
    log.push(query);
    const result = answer(query, response);
    if (typeof result === "number") response.writeHead(result).end();
    else if (result) response.end(JSON.stringify(result));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  async function get(query, signal) {
    const response = await fetch(`${url}?${new URLSearchParams(query)}`, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  try {
    await body({ url, log, get });
  } finally {
    server.close().closeAllConnections();
    await once(server, "close");
  }
}
