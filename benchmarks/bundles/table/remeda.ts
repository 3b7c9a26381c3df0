import {
  countBy,
  drop,
  filter,
  find,
  firstBy,
  flatMap,
  groupBy,
  join,
  map,
  pipe,
  sortBy,
  sumBy,
  take,
  unique,
} from "remeda";
import type { Employee } from "../../workloads/records.js";
import type { Query, View } from "./view.js";

// prettier-ignore
export function viewOf(rows: Employee[], { search, onlyActive, page, pageSize, selectedId }: Query): View {
  const matches = pipe(rows, filter((row) => !onlyActive || row.active), filter((row) => row.name.includes(search)));
  const pays = map(matches, (row) => row.pay);
  return {
    matches,
    page: pipe(matches, sortBy((row) => row.team, [(row) => row.pay, "desc"]), drop(page * pageSize), take(pageSize)),
    // Sorts, because `takeFirstBy` returns its items in no particular order.
    bestPaid: pipe(matches, sortBy([(row) => row.pay, "desc"]), take(5), map((row) => row.name)),
    byTeam: Object.entries(pipe(matches, groupBy((row) => row.team))),
    skillCounts: Object.entries(pipe(matches, flatMap((row) => row.skills), countBy((skill) => skill))),
    teams: pipe(rows, map((row) => row.team), unique(), sortBy((team) => team)),
    payroll: pipe(matches, filter((row) => row.active), sumBy((row) => row.pay)),
    payRange: pays.length > 0 ? [firstBy(pays, (pay) => pay)!, firstBy(pays, [(pay) => pay, "desc"])!] : undefined,
    selected: pipe(rows, find((row) => row.id === selectedId)),
    csv: pipe(matches, map((row) => `${row.name},${row.team},${row.pay}`), join("\n")),
  };
}
