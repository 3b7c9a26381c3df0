/** What a table shows where nothing was measured. */
export const ABSENT = "–";

export function formatTime(milliseconds: number | undefined): string {
  if (milliseconds === undefined) return ABSENT;
  const nanoseconds = Number((milliseconds * 1e6).toPrecision(3));
  const [unit, scale] = nanoseconds < 1e3 ? ["ns", 1] : nanoseconds < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  const value = nanoseconds / scale;
  return `${value < 100 ? value.toPrecision(3) : value.toFixed(0)} ${unit}`;
}

export function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? ABSENT : ratio.toFixed(ratio < 10 ? 2 : 1);
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function formatBytes(bytes: number): string {
  return `${formatCount(bytes)} B`;
}

/** Formats a target, and marks it if it was missed. */
export function verdict(limit: string, isMissed: boolean): string {
  return `≤ ${limit}${isMissed ? ", **missed**" : ""}`;
}

/** A Markdown table, padded to read well in a terminal too. The columns after the first `textColumns` align right. */
export function table(header: string[], rows: string[][], textColumns = 1): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string => {
    const padded = widths.map((width, column) =>
      (cells[column] ?? "")[column < textColumns ? "padEnd" : "padStart"](width),
    );
    return `| ${padded.join(" | ")} |`;
  };
  const rule = widths.map((width, column) => (column < textColumns ? "-" : ":").padStart(width, "-"));
  return [header, rule, ...rows].map(line).join("\n");
}
