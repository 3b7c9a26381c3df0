import { bundle, gzippedSize } from "../harness/bundle.js";

export interface Size {
  library: string;
  imports: string;
  bytes: number;
  /** The target in bytes, which only some stridewise imports have. */
  limit?: number;
  /** Whether these are the imports to map, filter, take and collect, by which the libraries are compared. */
  compared: boolean;
}

const PIPELINE = "{ pipe, map, filter, take, collect }";

const OURS: [library: string, imports: string, limit?: number][] = [
  ["stridewise", "{ pipe }", 300],
  ["stridewise", PIPELINE, 3600],
  ["stridewise", "*"],
  ["stridewise/async", PIPELINE],
  ["stridewise/compile", "{ autoCompile }"],
];

const PEERS: [library: string, imports: string][] = [
  ["lazy.js", "{ default }"],
  ["remeda", "{ pipe, map, filter, take }"],
  ["es-toolkit/fp", "{ pipe, map, filter, take }"],
  ["@thi.ng/transducers", "{ transduce, comp, map, filter, take, push }"],
  ["iterare", "{ iterate }"],
  ["iteragain", "{ pipe, map, filter, take }"],
  ["iter-ops", "{ pipeSync, map, filter, take }"],
  ["iter-tools-es", "{ execPipe, map, filter, take, toArray }"],
  ["lfi", "{ pipe, map, filter, take, reduce, toArray }"],
  ["@fxts/core", "{ pipe, map, filter, take, toArray }"],
];

/** The bytes that some imports add to a bundle. */
export async function importedSize(library: string, imports: string): Promise<number> {
  return gzippedSize(await bundle(`export ${imports} from "${library}";`));
}

export function measureImports(): Promise<Size[]> {
  const all = [
    ...OURS.map(([library, imports, limit]) => ({
      library,
      imports,
      limit,
      compared: library === "stridewise" && imports === PIPELINE,
    })),
    ...PEERS.map(([library, imports]) => ({ library, imports, compared: true })),
  ];
  return Promise.all(all.map(async (size) => ({ ...size, bytes: await importedSize(size.library, size.imports) })));
}
