export interface Bar {
  label: string;
  value: number;
  /** The value as it is written beside the bar. */
  text: string;
  highlighted: boolean;
}

/** Bars under a heading of their own. All panels of a chart share a scale. */
export interface Panel {
  heading: string;
  bars: Bar[];
}

const WIDTH = 720;
const MARGIN = 24;
const BARS_START = 216;
const LONGEST_BAR = 410;
const ROW = 22;

// The chart has its own background, so it stays readable when the page's colour scheme differs from the reader's.
const STYLE = `
    text { font: 13px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
    .title { font-size: 16px }
    .title, .strong { font-weight: 600 }
    .note { font-size: 12px; fill: #59636e }
    .card { fill: #ffffff; stroke: #d1d9e0 }
    .bar { fill: #aab4bf }
    .highlighted { fill: #0969da }
    @media (prefers-color-scheme: dark) {
      text { fill: #e6edf3 }
      .note { fill: #9198a1 }
      .card { fill: #0d1117; stroke: #3d444d }
      .bar { fill: #59636e }
      .highlighted { fill: #4493f8 }
    }`;

function escape(content: string): string {
  return content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

function text(x: number, y: number, content: string, className = "", anchor = "start"): string {
  return `<text x="${x}" y="${y}" class="${className}" text-anchor="${anchor}">${escape(content)}</text>`;
}

/** Draws horizontal bars on a linear scale from zero, the shortest first, as an SVG document. */
export function barChart(title: string, notes: string[], panels: Panel[]): string {
  const scale = LONGEST_BAR / Math.max(...panels.flatMap(({ bars }) => bars.map(({ value }) => value)));
  let y = MARGIN + 12;
  const shapes = [text(MARGIN, y, title, "title")];
  for (const note of notes) shapes.push(text(MARGIN, (y += 18), note, "note"));
  for (const { heading, bars } of panels) {
    y += 10;
    if (heading) shapes.push(text(MARGIN, (y += ROW), heading, "strong"));
    for (const bar of [...bars].sort((a, b) => a.value - b.value)) {
      const width = Math.max(1, Math.round(bar.value * scale));
      const weight = bar.highlighted ? "strong" : "";
      y += ROW;
      shapes.push(
        text(BARS_START - 8, y, bar.label, weight, "end"),
        `<rect x="${BARS_START}" y="${y - 12}" width="${width}" height="15" rx="2" class="${bar.highlighted ? "highlighted" : "bar"}"/>`,
        text(BARS_START + width + 6, y, bar.text, weight),
      );
    }
  }
  const height = y + MARGIN;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>${escape(title)}</title>
  <style>${STYLE}
  </style>
  <rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6" class="card"/>
  ${shapes.join("\n  ")}
</svg>
`;
}
