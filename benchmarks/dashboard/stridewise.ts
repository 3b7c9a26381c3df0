// Computes the data for a shop's sales dashboard. It was written without knowing what the build plugin can rewrite, to
// show what the plugin does for ordinary code. Do not tune its pipelines.
import {
  collect,
  count,
  countBy,
  descending,
  filter,
  filterMap,
  flatMap,
  flow,
  foldBy,
  groupBy,
  join,
  largestBy,
  map,
  maxBy,
  meanBy,
  pipe,
  rev,
  rfind,
  skip,
  sorted,
  sortedBy,
  sumBy,
  take,
  toObject,
  toSet,
  unique,
  when,
  windows,
} from "stridewise";
import type { LineItem, Order } from "./orders.js";
import type { Dashboard, Row, View } from "./view.js";

const LARGE_ORDER = 30_000;

const isSale = (order: Order) => order.status !== "cancelled" && order.status !== "refunded";
const lineTotal = (item: LineItem) => item.price * item.quantity;
const orderTotal = (order: Order) => pipe(order.items, sumBy(lineTotal));

const onlySales = filter(isSale);
const soldItems = flow(
  onlySales,
  flatMap((order: Order) => order.items),
);

const paginate = <T>(page: number, size: number) => flow(skip(page * size)<T>, take(size));

function revenueBy<K>(orders: Order[], key: (order: Order) => K): Map<K, number> {
  return pipe(
    orders,
    onlySales,
    foldBy(
      key,
      () => 0,
      (total, order) => total + orderTotal(order),
    ),
  );
}

function toRow(order: Order): Row {
  return {
    id: order.id,
    customer: order.customer.name,
    products: pipe(
      order.items,
      map((item) => item.product),
      join(", "),
    ),
    units: pipe(
      order.items,
      sumBy((item) => item.quantity),
    ),
    total: orderTotal(order),
  };
}

function regions(orders: Order[]): Dashboard["regions"] {
  const byRegion = pipe(
    orders,
    onlySales,
    groupBy((order) => order.region),
  );
  return pipe(
    byRegion,
    map(([region, sales]) => ({ region, orders: sales.length, revenue: pipe(sales, sumBy(orderTotal)) })),
    sortedBy((row) => descending(row.revenue)),
    collect,
  );
}

function topProducts(orders: Order[]): Dashboard["topProducts"] {
  return pipe(
    orders,
    soldItems,
    foldBy(
      (item) => item.product,
      () => 0,
      (total, item) => total + lineTotal(item),
    ),
    map(([product, revenue]) => ({ product, revenue })),
    largestBy(5, (row) => row.revenue),
  );
}

function topCustomers(orders: Order[]): Dashboard["topCustomers"] {
  return pipe(
    revenueBy(orders, (order) => order.customer.name),
    sortedBy(([, spent]) => descending(spent)),
    take(10),
    map(([name, spent]) => ({ name, spent })),
    collect,
  );
}

function weeklyTrend(orders: Order[]): Dashboard["trend"] {
  const daily = revenueBy(orders, (order) => order.date);
  return pipe(
    daily,
    windows(7),
    map((week) => ({
      date: week[6]![0],
      average:
        pipe(
          week,
          sumBy(([, revenue]) => revenue),
        ) / 7,
    })),
    collect,
  );
}

function tablePage(orders: Order[], { region, page, pageSize }: View): Row[] {
  return pipe(
    orders,
    when(
      region,
      filter((order: Order) => order.region === region),
    ),
    sortedBy((order) => descending(orderTotal(order))),
    paginate<Order>(page, pageSize),
    map(toRow),
    collect,
  );
}

function alerts(orders: Order[]): string[] {
  const unpaid = pipe(
    orders,
    filter((order) => order.status === "pending"),
    filter((order) => orderTotal(order) > LARGE_ORDER),
    take(5),
  );
  const messages: string[] = [];
  for (const order of unpaid)
    messages.push(`Order ${order.id} of ${order.customer.name} is unpaid since ${order.date}`);
  return messages;
}

export function dashboard(orders: Order[], view: View): Dashboard {
  const sales = pipe(orders, onlySales);
  const recent = pipe(
    orders,
    rev,
    take(8),
    map((order) => ({ id: order.id, customer: order.customer.name, status: order.status })),
  );

  return {
    revenue: pipe(sales, sumBy(orderTotal)),
    averageOrder: pipe(sales, meanBy(orderTotal)) ?? 0,
    unitsSold: pipe(
      orders,
      soldItems,
      sumBy((item) => item.quantity),
    ),
    customerCount: pipe(
      sales,
      map((order) => order.customer.id),
      toSet,
    ).size,
    openOrders: pipe(
      orders,
      filter((order) => order.status === "pending" || order.status === "paid"),
      count,
    ),
    ordersByStatus: pipe(
      orders,
      countBy((order) => order.status),
      toObject,
    ),
    regions: regions(orders),
    topProducts: topProducts(orders),
    topCustomers: topCustomers(orders),
    categories: [
      ...pipe(
        orders,
        soldItems,
        map((item) => item.category),
        unique,
        sorted,
      ),
    ],
    couponUses: [
      ...pipe(
        sales,
        filterMap((order) => order.coupon),
        countBy((code) => code),
      ),
    ],
    biggestOrder: pipe(sales, maxBy(orderTotal))?.id,
    lastRefund: pipe(
      orders,
      rfind((order) => order.status === "refunded"),
    )?.date,
    trend: weeklyTrend(orders),
    recent: [...recent],
    table: tablePage(orders, view),
    alerts: alerts(orders),
  };
}

// The harness looks for a task in the default export.
export default { dashboard };
