import { readdirSync } from "node:fs";

const folder = new URL("table/", import.meta.url);
const pages = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));

/**
 * The exports that only the async entry has. A page of the table lists them as `asyncOnly`, in the words of `enrol.ts`.
 * A model is synchronous. Two more fields apply:
 *
 * - `readsAhead`: it may take items and run callbacks before they are needed.
 * - `anyOrder`: its items may come in another order than the model's.
 *
 * An entry of the main table is held against its async form, and may say:
 *
 * - `noAsync`: why it has none.
 * - `asyncArgs(t)`: what stands for `args` there, as when a callback has to await a handle.
 */
export const asyncOnly = pages.flatMap((page) => page.asyncOnly ?? []);
