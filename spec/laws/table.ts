import { readdirSync } from "node:fs";

const folder = new URL("table/", import.meta.url);
const pages = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));

/** Every export of the main entry, as `enrol.ts` describes it. */
export const table = pages.flatMap((page) => page.default);
