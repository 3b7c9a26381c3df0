/** A `peer` is a published library that the targets compare stridewise with. */
export type Role = "ours" | "peer" | "baseline";

export interface Library {
  /** The name of its file in libraries/, and its name on the command line. */
  id: string;
  label: string;
  role: Role;
  /** The first major version of Node that can run it. */
  since?: number;
  /** Set if this entry is a bundle of the stridewise solutions. It then has no file of its own in libraries/. */
  bundled?: "with the plugin" | "without";
  /** Whether it runs only in Node and Bun, and not in a browser page. */
  needsRuntime?: boolean;
  /** Set if it runs the everyday jobs in libraries/everyday/: as well as other workloads ("too"), or alone ("only"). */
  everyday?: "too" | "only";
}

export const LIBRARIES: Library[] = [
  { id: "loop", label: "hand-written loop", role: "baseline" },
  { id: "array", label: "Array methods", role: "baseline", everyday: "too" },
  { id: "compile", label: "stridewise/compile", role: "ours", needsRuntime: true },
  { id: "stridewise", label: "stridewise", role: "ours", needsRuntime: true, everyday: "too" },
  { id: "plugin", label: "stridewise, with the plugin", role: "ours", bundled: "with the plugin", everyday: "too" },
  { id: "plain", label: "stridewise, plain bundle", role: "ours", bundled: "without", everyday: "too" },
  { id: "async", label: "stridewise/async", role: "ours", needsRuntime: true },
  { id: "lazy", label: "lazy.js", role: "peer" },
  { id: "remeda", label: "remeda", role: "peer" },
  { id: "es-toolkit-fp", label: "es-toolkit/fp", role: "peer", everyday: "too" },
  { id: "es-toolkit", label: "es-toolkit", role: "peer", everyday: "only" },
  { id: "lodash", label: "lodash", role: "peer", everyday: "only" },
  { id: "transducers", label: "@thi.ng/transducers", role: "peer" },
  { id: "iterare", label: "iterare", role: "peer" },
  { id: "iteragain", label: "iteragain", role: "peer" },
  { id: "iter-ops", label: "iter-ops", role: "peer" },
  { id: "iter-tools", label: "iter-tools-es", role: "peer" },
  { id: "lfi", label: "lfi", role: "peer" },
  { id: "fxts", label: "@fxts/core", role: "peer" },
  { id: "helpers", label: "iterator helpers", role: "peer", since: 22 },
  { id: "generators", label: "generators", role: "peer" },
  { id: "ix", label: "ix", role: "peer", needsRuntime: true },
  { id: "streams", label: "stream operators", role: "peer", needsRuntime: true },
  { id: "moo", label: "moo", role: "peer" },
];
