import { bundle, gzippedSize } from "../harness/bundle.js";

/** Sizes in bytes, minified and gzipped, including the dashboard's own code. */
export interface DashboardSize {
  plugin: number;
  plain: number;
}

export async function measureDashboardSize(): Promise<DashboardSize> {
  const entry = 'export { dashboard } from "./dashboard/stridewise.js";';
  return { plugin: gzippedSize(await bundle(entry, true)), plain: gzippedSize(await bundle(entry)) };
}
