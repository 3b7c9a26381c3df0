// A paged HTTP API on the loopback interface, and a client for it.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export interface Row {
  id: number;
}

export interface Api {
  readonly url: string;
  /** The pages that were requested, in order. */
  readonly log: number[];
  close(): Promise<void>;
}

/**
 * Serves `total` rows at `/?page=0`, `/?page=1` …
 *
 * @param intercept Can handle a request itself, and returns true if it did.
 */
export async function serveRows(
  total: number,
  pageSize: number,
  intercept?: (page: number, response: ServerResponse) => boolean,
): Promise<Api> {
  const log: number[] = [];
  const server = createServer((request, response) => {
    const page = Number(request.url?.split("=")[1]);
    log.push(page);
    if (intercept?.(page, response)) return;
    const start = page * pageSize;
    const rows = Array.from({ length: Math.min(pageSize, total - start) }, (_, index): Row => ({ id: start + index }));
    response.setHeader("content-type", "application/json").end(JSON.stringify(rows));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    log,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

export async function fetchRows(url: string, page: number, signal?: AbortSignal): Promise<Row[]> {
  const response = await fetch(`${url}?page=${page}`, { signal });
  if (!response.ok) throw new Error(`page ${page}: HTTP ${response.status}`);
  return (await response.json()) as Row[];
}
