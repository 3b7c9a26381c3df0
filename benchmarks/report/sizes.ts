import type { Growth } from "../bundles/growth.js";
import type { Size } from "../bundles/imports.js";
import type { ProgramSize } from "../bundles/programs.js";
import { formatBytes, formatCount, table, verdict } from "./format.js";

export function sizesTable(sizes: Size[], withTargets: boolean): string {
  const rows = sizes.map(({ library, imports, bytes, limit }) => [
    library,
    imports === "*" ? "everything" : `\`${imports}\``,
    formatBytes(bytes),
    limit === undefined ? "" : verdict(formatBytes(limit), bytes > limit),
  ]);
  return table(["library", "imports", "minified and gzipped", ...(withTargets ? ["target"] : [])], rows, 2);
}

export function programsTable(programs: ProgramSize[], withTargets: boolean): string {
  const rows = programs.map(({ title, limit, plugin, plain, lfi, remeda }) => [
    title,
    ...[plugin, plain, lfi, remeda].map(formatBytes),
    verdict(formatBytes(limit), plugin > limit),
  ]);
  return table(["program", "plugin", "plain bundle", "lfi", "remeda", ...(withTargets ? ["target"] : [])], rows);
}

export function growthSection({ sizes, largerFrom }: Growth): string {
  const rows = sizes.map(({ sites, plugin, plain }) => [formatCount(sites), formatBytes(plugin), formatBytes(plain)]);
  // At `from` the program already imports every operation that it will use, so the growth is that of pipelines alone.
  const [from, to] = [sizes.at(-3)!, sizes.at(-1)!];
  const added = (way: "plugin" | "plain"): string =>
    formatBytes(Math.round((to[way] - from[way]) / (to.sites - from.sites)));
  const outcome = largerFrom
    ? `From ${largerFrom} pipelines on, the plugin's bundle is the larger.`
    : "The plugin's bundle is the smaller at each of these counts.";
  return `${table(["pipelines", "plugin", "plain bundle"], rows)}

Beyond ${from.sites}, each further pipeline adds ${added("plugin")} with the plugin and ${added("plain")} without.
${outcome}`;
}
