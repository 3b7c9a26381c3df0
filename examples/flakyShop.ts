// A shop's HTTP API on the loopback interface, which fails now and then. exportOrders.ts reads it.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export interface Order {
  id: number;
  customerId: number;
}

export interface Customer {
  name: string;
}

export interface Shop {
  readonly url: string;
  readonly stats: { requests: number; failures: number; mostAtOnce: number };
  close(): Promise<void>;
}

const PAGE_SIZE = 25;

/**
 * Serves `/orders?cursor=…` and `/customers/<id>`. Every seventh request fails, alternately with a 503 and with a
 * broken connection. The same URL never fails twice.
 *
 * @param intercept Can handle a request itself, and returns true if it did.
 */
export async function openShop(
  orderCount: number,
  intercept?: (path: string, response: ServerResponse) => boolean,
): Promise<Shop> {
  const stats = { requests: 0, failures: 0, mostAtOnce: 0 };
  const failed = new Set<string>();
  let lookups = 0;

  function pageAt(start: number): { orders: Order[]; nextCursor: string | null } {
    const end = Math.min(start + PAGE_SIZE, orderCount);
    const orders = Array.from({ length: end - start }, (_, at) => ({ id: start + at, customerId: 1000 + start + at }));
    return { orders, nextCursor: end < orderCount ? end.toString(36) : null };
  }

  async function customerAt(id: number): Promise<Customer> {
    stats.mostAtOnce = Math.max(stats.mostAtOnce, ++lookups);
    await sleep(id % 10);
    lookups--;
    return { name: `customer ${id}` };
  }

  const server = createServer(async ({ url: path = "" }, response) => {
    if (intercept?.(path, response)) return;
    if (++stats.requests % 7 === 0 && !failed.has(path)) {
      failed.add(path);
      if (++stats.failures % 2) response.writeHead(503).end();
      else response.destroy();
      return;
    }
    const { pathname, searchParams } = new URL(path, "http://127.0.0.1");
    const body =
      pathname === "/orders"
        ? pageAt(parseInt(searchParams.get("cursor") || "0", 36))
        : await customerAt(Number(pathname.split("/")[2]));
    response.setHeader("content-type", "application/json").end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stats,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
