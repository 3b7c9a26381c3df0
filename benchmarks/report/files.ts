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
    `The log has ${Math.round(bytes / 1e6)} MB and ${formatCount(lines)} lines, and is in the system's cache. One line in 50 is not ASCII.\n` +
    `Each task runs in ${TURNS} fresh processes, or ${TURNS_OF_RIVALS} if it has a close rival, and reads the log at least three times in each.\n` +
    "A time is the median of the best process. The times of `wc` and `rg` include starting them. A share is the time divided by\n" +
    "that of the task in the last column.";
  return `${method}\n\n${table(["task", ...columns, "of", ...(withTargets ? ["target"] : [])], rows)}`;
}

/** The README's summary of the times to search, bisect and tail the log on the newest Node. */
export function filesHeadline({ bytes, majors, tasks }: FileTimes): string {
  const [all, rare, window, tail] = (["characters", "rare", "window", "tail"] as const).map((wanted) =>
    formatTime(tasks.find(({ answer, name }) => answer === wanted && !name)?.times.at(-1)),
  );
  const ripgrep = tasks.find(({ name }) => name === "rg");
  return (
    `Reading a log of ${Math.round(bytes / 1e6)} MB with \`readline\` takes ${all} on Node ${majors.at(-1)}. stridewise finds one id in it in ${rare}` +
    `${ripgrep ? ` (ripgrep: ${formatTime(ripgrep.times.at(-1))})` : ""},\nreads a time window in ${window}, and the last twenty lines in ${tail}.`
  );
}
