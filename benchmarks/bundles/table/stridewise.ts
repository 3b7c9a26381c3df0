import {
  collect,
  countBy,
  descending,
  filter,
  find,
  flatMap,
  groupBy,
  join,
  largestBy,
  map,
  minMax,
  pipe,
  skip,
  sorted,
  sortedBy,
  sumBy,
  take,
  unique,
  when,
} from "stridewise";
import type { Employee } from "../../workloads/records.js";
import type { Query, View } from "./view.js";

// prettier-ignore
export function viewOf(rows: Employee[], { search, onlyActive, page, pageSize, selectedId }: Query): View {
  const matches = pipe(rows, when(onlyActive, filter((row: Employee) => row.active)), filter((row) => row.name.includes(search)), collect);
  return {
    matches,
    page: pipe(matches, sortedBy((row) => [row.team, descending(row.pay)]), skip(page * pageSize), take(pageSize), collect),
    bestPaid: pipe(matches, largestBy(5, (row) => row.pay), map((row) => row.name), collect),
    byTeam: [...pipe(matches, groupBy((row) => row.team))],
    skillCounts: [...pipe(matches, flatMap((row) => row.skills), countBy((skill) => skill))],
    teams: pipe(rows, map((row) => row.team), unique, sorted, collect),
    payroll: pipe(matches, filter((row) => row.active), sumBy((row) => row.pay)),
    payRange: pipe(matches, map((row) => row.pay), minMax),
    selected: pipe(rows, find((row) => row.id === selectedId)),
    csv: pipe(matches, map((row) => `${row.name},${row.team},${row.pay}`), join("\n")),
  };
}
