// The orders of a made-up shop, oldest first, as its API would send them. Amounts are in cents.

export type Status = "pending" | "paid" | "shipped" | "delivered" | "cancelled" | "refunded";

export interface Customer {
  id: number;
  name: string;
}

export interface LineItem {
  product: string;
  category: string;
  quantity: number;
  price: number;
}

export interface Order {
  id: number;
  customer: Customer;
  region: string;
  status: Status;
  /** The day on which it was placed, as YYYY-MM-DD. */
  date: string;
  coupon: string | null;
  items: LineItem[];
}

const DAYS = 90;
const REGIONS = ["North", "South", "East", "West", "Central", "Overseas"];
const CATEGORIES = ["Books", "Clothes", "Garden", "Kitchen", "Music", "Office", "Sports", "Toys"];
const COUPONS = ["WELCOME", "SPRING", "FRIEND", "LOYAL", "STUDENT"];
const STATUSES = Object.entries({ pending: 2, paid: 3, shipped: 3, delivered: 10, cancelled: 1, refunded: 1 }).flatMap(
  ([status, weight]) => Array<Status>(weight).fill(status as Status),
);

/** The same orders in every process, so that results can be compared. */
export function makeOrders(count: number): Order[] {
  let seed = 1;
  const below = (n: number): number => (seed = (seed * 48271) % 2147483647) % n;
  const pick = <T>(choices: T[]): T => choices[below(choices.length)]!;

  const customers = Array.from({ length: Math.ceil(count / 4) }, (_, id) => ({ id, name: `Customer ${id}` }));
  const products = Array.from({ length: 120 }, (_, id) => ({
    product: `Product ${id}`,
    category: pick(CATEGORIES),
    price: 199 + 100 * below(80),
  }));
  const orders = Array.from({ length: count }, (_, index): Order => {
    const day = 1 + Math.floor((index * DAYS) / count);
    return {
      id: 1000 + index,
      customer: pick(customers),
      region: pick(REGIONS),
      status: pick(STATUSES),
      date: new Date(Date.UTC(2024, 0, day)).toISOString().slice(0, 10),
      coupon: below(5) === 0 ? pick(COUPONS) : null,
      items: Array.from({ length: 1 + below(5) }, () => ({ ...pick(products), quantity: 1 + below(3) })),
    };
  });
  // The round trip through JSON lays out the objects and strings in memory like those of a parsed response.
  return JSON.parse(JSON.stringify(orders)) as Order[];
}
