import type { Employee } from "../../workloads/records.js";

/** What the user of the table has chosen. */
export interface Query {
  search: string;
  onlyActive: boolean;
  page: number;
  pageSize: number;
  selectedId: number;
}

/** Everything that the page shows. One pipeline computes each field. */
export interface View {
  matches: Employee[];
  page: Employee[];
  bestPaid: string[];
  byTeam: [team: string, members: Employee[]][];
  skillCounts: [skill: string, count: number][];
  teams: string[];
  payroll: number;
  payRange: [least: number, most: number] | undefined;
  selected: Employee | undefined;
  csv: string;
}
