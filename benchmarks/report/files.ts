import { TURNS, type FileTimes } from "../files/measureFiles.js";
import { ABSENT, formatCount, formatTime, table } from "./format.js";

const formatShare = (share: number): string => share.toPrecision(2);

/** The times of reading a log, and how they were taken. */
export function filesSection(files: FileTimes, withTargets: boolean): string {
  const { bytes, lines, majors, tasks } = files;
  const rows = tasks.map(({ label, target, times }) => {
    const shares = sharesOf(files, times);
    const isMissed = shares.some((share) => share > (target ?? Infinity));
    const verdict = target === undefined ? ABSENT : `≤ ${target}${isMissed ? ", **missed**" : ""}`;
    const figures = times.flatMap((time, at) => [formatTime(time), formatShare(shares[at]!)]);
    return [label, ...figures, ...(withTargets ? [verdict] : [])];
  });
  const header = ["task", ...majors.flatMap((major) => [`Node ${major}`, "share"]), ...(withTargets ? ["target"] : [])];
  const method =
    `A log of ${Math.round(bytes / 1e6)} MB and ${formatCount(lines)} lines, in the system's cache; one line in 50 is\n` +
    `not ASCII. The tasks take ${TURNS} turns, each of five reads in a process of its own. A time is the median of the best\n` +
    "turn, and a share is of `readline`'s time.";
  return `${method}\n\n${table(header, rows)}`;
}

/** What sampling and tailing gain on the newest Node, in one sentence. */
export function filesHeadline(files: FileTimes): string {
  const [all, sampled, tail] = (["characters", "sampled", "tail"] as const).map((wanted) =>
    formatTime(files.tasks.find(({ answer }) => answer === wanted)?.times.at(-1)),
  );
  return (
    `On Node ${files.majors.at(-1)}, \`readline\` takes ${all} over a log of ${Math.round(files.bytes / 1e6)} MB. ` +
    `One line in 1,000 takes ${sampled} here, and the last twenty ${tail}.`
  );
}

function sharesOf({ tasks }: FileTimes, times: number[]): number[] {
  return times.map((time, at) => time / tasks[0]!.times[at]!);
}
