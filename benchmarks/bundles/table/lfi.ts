import {
  filter,
  find,
  flatMap,
  join,
  map,
  minMax,
  or,
  pipe,
  reduce,
  sum,
  toArray,
  toCount,
  toGrouped,
  toMap,
  unique,
} from "lfi";
import type { Employee } from "../../workloads/records.js";
import type { Query, View } from "./view.js";

const byTeamAndPay = (a: Employee, b: Employee): number => (a.team < b.team ? -1 : a.team > b.team ? 1 : b.pay - a.pay);

// lfi cannot sort or rank, so this uses the built-in sort.
// prettier-ignore
export function viewOf(rows: Employee[], { search, onlyActive, page, pageSize, selectedId }: Query): View {
  const matches = pipe(rows, filter((row) => !onlyActive || row.active), filter((row) => row.name.includes(search)), reduce(toArray()));
  const [range] = pipe(matches, map((row) => row.pay), minMax);
  return {
    matches,
    page: matches.toSorted(byTeamAndPay).slice(page * pageSize, (page + 1) * pageSize),
    bestPaid: matches.toSorted((a, b) => b.pay - a.pay).slice(0, 5).map((row) => row.name),
    byTeam: [...pipe(matches, map((row) => [row.team, row] as const), reduce(toGrouped(toArray(), toMap())))],
    skillCounts: [...pipe(matches, flatMap((row) => row.skills), map((skill) => [skill, skill] as const), reduce(toGrouped(toCount(), toMap())))],
    teams: pipe(rows, map((row) => row.team), unique, reduce(toArray())).sort(),
    payroll: pipe(matches, filter((row) => row.active), map((row) => row.pay), sum),
    payRange: range && [range.min, range.max],
    selected: pipe(rows, find((row) => row.id === selectedId), or((): Employee | undefined => undefined)),
    csv: pipe(matches, map((row) => `${row.name},${row.team},${row.pay}`), join("\n")),
  };
}
