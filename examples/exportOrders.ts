// A whole job: it reads a cursor-paged API, looks up each order's customer within the server's limits, and writes
// batches to a file. Ctrl-C stops it after it has written what it holds.
// Run it with: npx tsx examples/exportOrders.ts [file]
import { mkdtemp, open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pRetry, { AbortError } from "p-retry";
import {
  chunksTimeout,
  forEach,
  fromCursorPages,
  mapConcurrent,
  pipe,
  rateLimit,
  timeout,
  withSignal,
} from "stridewise/async";
import { openShop, type Customer, type Order } from "./flakyShop.js";
import { isMain } from "./isMain.js";

export const LIMITS = { atOnce: 4, lookups: 20, perMs: 100, batchSize: 50, batchMs: 200, stallMs: 10_000 };

export type Row = Order & { customer: string };

/** Retries after a broken connection or a 5xx. Once `signal` aborts, it stops waiting and sends no more requests. */
function getJson<T>(url: string, signal: AbortSignal): Promise<T> {
  return pRetry(
    async () => {
      const response = await fetch(url, { signal });
      const text = await response.text();
      if (response.ok) return JSON.parse(text) as T;
      const error = new Error(`${url}: HTTP ${response.status}`);
      throw response.status < 500 ? new AbortError(error) : error;
    },
    { retries: 3, minTimeout: 10, signal },
  );
}

/**
 * Passes every order to `write`, in order and one batch at a time. After an abort, it rejects with the signal's reason.
 */
export function exportOrders(
  shopUrl: string,
  write: (rows: Row[]) => Promise<unknown>,
  stop: AbortSignal,
  limits = LIMITS,
): Promise<void> {
  const orders = fromCursorPages(async (cursor, signal) => {
    const url = `${shopUrl}/orders?cursor=${encodeURIComponent(cursor ?? "")}`;
    const page = await getJson<{ orders: Order[]; nextCursor: string | null }>(url, signal);
    return { items: page.orders, next: page.nextCursor };
  });

  async function withCustomer(order: Order, signal: AbortSignal): Promise<Row> {
    const { name } = await getJson<Customer>(`${shopUrl}/customers/${order.customerId}`, signal);
    return { ...order, customer: name };
  }

  return pipe(
    orders,
    rateLimit(limits.lookups, limits.perMs),
    // The buffer keeps the other slots at work while one lookup is being retried.
    mapConcurrent(limits.atOnce, withCustomer, { buffer: 16 }),
    timeout(limits.stallMs),
    // This goes after the requests, so that an abort cancels them. It goes before the batching, so that the last rows
    // are still written.
    withSignal(stop),
    chunksTimeout(limits.batchSize, limits.batchMs),
    forEach(write),
  );
}

if (isMain(import.meta.url)) {
  const stopping = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stopping.abort(name));

  const path = process.argv[2] ?? join(await mkdtemp(join(tmpdir(), "orders-")), "orders.jsonl");
  const file = await open(path, "w");
  const shop = await openShop(500);
  let written = 0;

  async function write(rows: Row[]): Promise<void> {
    await file.appendFile(rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
    written += rows.length;
    console.log(`Wrote a batch of ${rows.length}`);
  }

  try {
    await exportOrders(shop.url, write, stopping.signal);
    console.log(`Done: ${written} orders in ${path}, in spite of ${shop.stats.failures} failed requests`);
  } catch (error) {
    if (!stopping.signal.aborted || error !== stopping.signal.reason) throw error;
    console.log(`Stopped by ${stopping.signal.reason}: ${written} orders in ${path}`);
    process.exitCode = 1;
  } finally {
    await Promise.all([file.close(), shop.close()]);
  }
}
