import { TURNS, TURNS_OF_RIVALS, type FileTimes } from "../files/measureFiles.js";
import { ABSENT, formatCount, formatTime, table } from "./format.js";

const formatShare = (share: number): string => share.toPrecision(2);

/** The times of reading a log, and how they were taken. */
export function filesSection({ bytes, lines, majors, tasks }: FileTimes, withTargets: boolean): string {
  const rows = tasks.map(({ label, rival, target, times }) => {
    const base = rival ? tasks.find(({ name }) => name === rival) : tasks[0];
    const shares = base && times.map((time, at) => time / base.times[at]!);
    const isMissed = shares?.some((share) => share > (target ?? Infinity));
    const verdict = target === undefined || !shares ? ABSENT : `≤ ${target}${isMissed ? ", **missed**" : ""}`;
    const figures = times.flatMap((time, at) => [formatTime(time), shares ? formatShare(shares[at]!) : ABSENT]);
    return [label, ...figures, `\`${rival ?? "readline"}\``, ...(withTargets ? [verdict] : [])];
  });
  const columns = majors.flatMap((major) => [`Node ${major}`, "share"]);
  const method =
    `A log of ${Math.round(bytes / 1e6)} MB and ${formatCount(lines)} lines, in the system's cache; one line in 50 is\n` +
    `not ASCII. The tasks take ${TURNS} turns, or ${TURNS_OF_RIVALS} where two are rivals, each of three reads or more in a process of\n` +
    "its own. A time is the median of the best turn. `wc` and `rg` run as child processes, whose start is included.";
  return `${method}\n\n${table(["task", ...columns, "of", ...(withTargets ? ["target"] : [])], rows)}`;
}

/** What searching, bisecting and tailing gain on the newest Node. */
export function filesHeadline({ bytes, majors, tasks }: FileTimes): string {
  const [all, rare, window, tail] = (["characters", "rare", "window", "tail"] as const).map((wanted) =>
    formatTime(tasks.find(({ answer, name }) => answer === wanted && !name)?.times.at(-1)),
  );
  const ripgrep = tasks.find(({ name }) => name === "rg");
  return (
    `On Node ${majors.at(-1)}, \`readline\` takes ${all} over a log of ${Math.round(bytes / 1e6)} MB. ` +
    `A search for one id takes ${rare} here${ripgrep ? ` (ripgrep: ${formatTime(ripgrep.times.at(-1))})` : ""}, ` +
    `a time window ${window}, and the last twenty lines ${tail}.`
  );
}
