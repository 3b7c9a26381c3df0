// What the user has chosen on the page, and what the page shows.
import type { Order, Status } from "./orders.js";

export interface View {
  /** If set, the table shows only this region. */
  region?: string;
  page: number;
  pageSize: number;
}

export const DEFAULT_VIEW: View = { region: "West", page: 1, pageSize: 10 };

export interface Row {
  id: number;
  customer: string;
  products: string;
  units: number;
  total: number;
}

export interface Dashboard {
  revenue: number;
  averageOrder: number;
  unitsSold: number;
  customerCount: number;
  openOrders: number;
  ordersByStatus: Record<string, number>;
  regions: { region: string; orders: number; revenue: number }[];
  topProducts: { product: string; revenue: number }[];
  topCustomers: { name: string; spent: number }[];
  categories: string[];
  couponUses: [string, number][];
  biggestOrder: Order["id"] | undefined;
  lastRefund: Order["date"] | undefined;
  trend: { date: string; average: number }[];
  recent: { id: number; customer: string; status: Status }[];
  table: Row[];
  alerts: string[];
}
