// The same dashboard with array methods. It groups by hand, because Node 20 has no `Map.groupBy`.
import type { LineItem, Order } from "./orders.js";
import type { Dashboard, Row, View } from "./view.js";

const LARGE_ORDER = 30_000;

const isSale = (order: Order) => order.status !== "cancelled" && order.status !== "refunded";
const lineTotal = (item: LineItem) => item.price * item.quantity;
const orderTotal = (order: Order) => order.items.reduce((total, item) => total + lineTotal(item), 0);
const revenueOf = (orders: Order[]) => orders.reduce((total, order) => total + orderTotal(order), 0);

function totalsBy<T, K>(rows: T[], key: (row: T) => K, amount: (row: T) => number): Map<K, number> {
  return rows.reduce((totals, row) => {
    const group = key(row);
    return totals.set(group, (totals.get(group) ?? 0) + amount(row));
  }, new Map<K, number>());
}

function toRow(order: Order): Row {
  return {
    id: order.id,
    customer: order.customer.name,
    products: order.items.map((item) => item.product).join(", "),
    units: order.items.reduce((units, item) => units + item.quantity, 0),
    total: orderTotal(order),
  };
}

function regions(sales: Order[]): Dashboard["regions"] {
  const byRegion = sales.reduce((groups, order) => {
    const group = groups.get(order.region);
    if (group) group.push(order);
    else groups.set(order.region, [order]);
    return groups;
  }, new Map<string, Order[]>());
  return [...byRegion]
    .map(([region, orders]) => ({ region, orders: orders.length, revenue: revenueOf(orders) }))
    .sort((a, b) => b.revenue - a.revenue);
}

function topProducts(items: LineItem[]): Dashboard["topProducts"] {
  return [...totalsBy(items, (item) => item.product, lineTotal)]
    .map(([product, revenue]) => ({ product, revenue }))
    .sort((a, b) => b.revenue - a.revenue)
    .slice(0, 5);
}

function topCustomers(sales: Order[]): Dashboard["topCustomers"] {
  return [...totalsBy(sales, (order) => order.customer.name, orderTotal)]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 10)
    .map(([name, spent]) => ({ name, spent }));
}

function weeklyTrend(sales: Order[]): Dashboard["trend"] {
  const daily = [...totalsBy(sales, (order) => order.date, orderTotal)];
  return daily.slice(6).map(([date], start) => ({
    date,
    average: daily.slice(start, start + 7).reduce((total, [, revenue]) => total + revenue, 0) / 7,
  }));
}

function tablePage(orders: Order[], { region, page, pageSize }: View): Row[] {
  return (region ? orders.filter((order) => order.region === region) : orders)
    .map((order) => ({ order, total: orderTotal(order) }))
    .sort((a, b) => b.total - a.total)
    .slice(page * pageSize, (page + 1) * pageSize)
    .map(({ order }) => toRow(order));
}

function alerts(orders: Order[]): string[] {
  return orders
    .filter((order) => order.status === "pending")
    .filter((order) => orderTotal(order) > LARGE_ORDER)
    .slice(0, 5)
    .map((order) => `Order ${order.id} of ${order.customer.name} is unpaid since ${order.date}`);
}

export function dashboard(orders: Order[], view: View): Dashboard {
  const sales = orders.filter(isSale);
  const soldItems = sales.flatMap((order) => order.items);
  const revenue = revenueOf(sales);
  const totals = sales.map(orderTotal);
  const coupons = sales.map((order) => order.coupon).filter((code) => code !== null);

  return {
    revenue,
    averageOrder: sales.length > 0 ? revenue / sales.length : 0,
    unitsSold: soldItems.reduce((units, item) => units + item.quantity, 0),
    customerCount: new Set(sales.map((order) => order.customer.id)).size,
    openOrders: orders.filter((order) => order.status === "pending" || order.status === "paid").length,
    ordersByStatus: Object.fromEntries(
      totalsBy(
        orders,
        (order) => order.status,
        () => 1,
      ),
    ),
    regions: regions(sales),
    topProducts: topProducts(soldItems),
    topCustomers: topCustomers(sales),
    categories: [...new Set(soldItems.map((item) => item.category))].sort(),
    couponUses: [
      ...totalsBy(
        coupons,
        (code) => code,
        () => 1,
      ),
    ],
    biggestOrder: sales[totals.reduce((best, total, index) => (total > totals[best]! ? index : best), 0)]?.id,
    lastRefund: orders.findLast((order) => order.status === "refunded")?.date,
    trend: weeklyTrend(sales),
    recent: orders
      .slice(-8)
      .reverse()
      .map((order) => ({ id: order.id, customer: order.customer.name, status: order.status })),
    table: tablePage(orders, view),
    alerts: alerts(orders),
  };
}

// The harness looks for a task in the default export.
export default { dashboard };
