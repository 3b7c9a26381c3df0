import { parseArgs } from "node:util";
import { GROUPS, WORKLOADS, type Workload } from "../workloads/catalogue.js";
import { LIBRARIES, type Library } from "./libraries.js";
import { findRuntimes, type Runtime } from "./nodes.js";

const ROUNDS = 10;

/** The names that `--groups` also accepts, for measurements that are not workloads. */
const EXTRAS = ["autoCompile", "files", "sizes"];

export const USAGE = `Usage: npm run bench -- [options]

  --libraries a,b   ${LIBRARIES.map(({ id }) => id).join(", ")}
                    (the loop always runs, and so do the rivals of the everyday jobs, the dashboard and the lexers)
  --groups a,b      ${[...GROUPS, ...EXTRAS].join(", ")}
  --only a,b        the workloads whose titles hold one of these texts
  --node a,b        20 (the Node that runs this), 24, and bun and chromium if runtimes/ has its packages
  --rounds n        rounds for each workload and library (${ROUNDS})
  --node-flag=flag  a flag for the libraries' processes, such as --cpu-prof; may be repeated
  --no-build        measure dist/ as it is
  --amend           have a narrowed run replace its figures in the latest full one
  --replay          report the latest full run again, without measuring
  --write           put the figures of the latest full run in the manual, its charts and the README
  --features        print the table of features instead

Example: npm run bench -- --no-build --node 24 --groups pipelines --libraries stridewise,lazy,remeda,transducers`;

export interface Options {
  libraries: Library[];
  workloads: Workload[];
  nodes: Runtime[];
  rounds: number;
  nodeFlags: string[];
  onOff: boolean;
  files: boolean;
  sizes: boolean;
  /** Whether this is a full run: no option narrows it or passes a flag to Node. `--rounds` may have any value. */
  full: boolean;
  amend: boolean;
  replay: boolean;
  write: boolean;
  features: boolean;
  help: boolean;
}

export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      libraries: { type: "string" },
      groups: { type: "string" },
      only: { type: "string" },
      node: { type: "string" },
      rounds: { type: "string", default: String(ROUNDS) },
      "node-flag": { type: "string", multiple: true, default: [] },
      "no-build": { type: "boolean" },
      amend: { type: "boolean", default: false },
      replay: { type: "boolean", default: false },
      write: { type: "boolean", default: false },
      features: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error(`--rounds must be a positive integer, got ${values.rounds}`);
  const groups = pick("groups", values.groups, [...GROUPS, ...(values.only ? [] : EXTRAS)], String);
  const titles = (values.only ?? "").split(",");
  // The group `scaling` is compared with the same workloads at a smaller size, so those must run too.
  const scaled = WORKLOADS.filter(({ group }) => group === "scaling" && groups.includes(group));
  const named = WORKLOADS.filter(
    (workload) => groups.includes(workload.group) || scaled.some(({ smaller }) => smaller === workload),
  ).filter(({ title }) => titles.some((text) => title.includes(text)));
  return {
    libraries: pick("libraries", values.libraries && `loop,${values.libraries}`, LIBRARIES, ({ id }) => id),
    workloads: WORKLOADS.filter((workload) => named.some((each) => each === workload || each.rival === workload)),
    nodes: pick("node", values.node, findRuntimes(), ({ id }) => id),
    rounds,
    nodeFlags: values["node-flag"],
    onOff: groups.includes("autoCompile"),
    files: groups.includes("files"),
    sizes: groups.includes("sizes"),
    full: !(values.libraries ?? values.groups ?? values.only ?? values.node ?? values["node-flag"][0]),
    amend: values.amend,
    replay: values.replay,
    write: values.write,
    features: values.features,
    help: values.help,
  };
}

/** Returns the choices named in a comma-separated list, or all of them if there is no list. */
function pick<T>(option: string, list: string | undefined, choices: T[], nameOf: (choice: T) => string): T[] {
  if (list === undefined) return choices;
  const names = list.split(",");
  const known = choices.map(nameOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${known.join(", ")}; got "${unknown}"`);
  return choices.filter((choice) => names.includes(nameOf(choice)));
}
