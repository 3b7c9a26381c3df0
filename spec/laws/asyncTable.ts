import { readdirSync } from "node:fs";

const folder = new URL("table/", import.meta.url);
const pages = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));

/**
 * The exports that only the async entry has. Each file in table/ lists them as `asyncOnly`, with the fields that
 * `enrol.ts` describes. Their models are synchronous. They may have two more fields:
 *
 * - `readsAhead`: the operation may take items and run callbacks before they are needed.
 * - `anyOrder`: its items may come in a different order from the model's.
 *
 * Each entry of the main table is also compared with its async form, and may have these fields:
 *
 * - `noAsync`: the reason why it has no async form.
 * - `asyncArgs(t)`: replaces `args` for the async form, for example when a callback must await a handle.
 */
export const asyncOnly = pages.flatMap((page) => page.asyncOnly ?? []);
