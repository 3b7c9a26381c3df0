// In the copies that read pages, `withPageLoops` rewrites each `for await` as two nested loops. So exit early with
// `return`: `break` would exit only the inner loop.
import { forBothSources, type Feed } from "../../workloads/asyncJobs.js";
import type { Employee } from "../../workloads/records.js";

async function sumAll(feed: Feed<number>): Promise<number> {
  let total = 0;
  for await (const n of feed.items()) total += n;
  return total;
}

async function sumSmall(feed: Feed<number>): Promise<number> {
  let total = 0;
  for await (const n of feed.items()) if (n < 850) total += n;
  return total;
}

async function sumTripledOdds(feed: Feed<number>): Promise<number> {
  let total = 0;
  for await (const n of feed.items()) if (n % 2 === 1) total += n * 3;
  return total;
}

export default forBothSources(
  {
    async map(feed) {
      const found: number[] = [];
      for await (const n of feed.items()) found.push(n * 3);
      return found;
    },
    async asyncMap(feed) {
      const found: number[] = [];
      const load = async (n: number) => n * 3;
      for await (const n of feed.items()) found.push(await load(n));
      return found;
    },
    async filter(feed) {
      const found: Employee[] = [];
      for await (const user of feed.items()) if (user.active) found.push(user);
      return found;
    },
    async asyncFilter(feed) {
      let total = 0;
      const isAllowed = async (user: Employee) => user.active;
      for await (const user of feed.items()) if (await isAllowed(user)) total++;
      return total;
    },
    filterMapSum: sumTripledOdds,
    async filterMap(feed) {
      const found: string[] = [];
      for await (const user of feed.items()) if (user.active) found.push(user.name);
      return found;
    },
    async flatMap(feed) {
      const found: string[] = [];
      for await (const user of feed.items()) for (const skill of user.skills) found.push(skill);
      return found;
    },
    async flatten(feed) {
      let total = 0;
      for await (const row of feed.items()) for (const n of row) total += n;
      return total;
    },
    async take(feed) {
      const found: number[] = [];
      const limit = feed.length * 0.75;
      for await (const n of feed.items()) if (found.push(n) === limit) return found;
      return found;
    },
    async skip(feed) {
      const found: number[] = [];
      let index = 0;
      for await (const n of feed.items()) if (index++ >= 250) found.push(n);
      return found;
    },
    async stepBy(feed) {
      const found: number[] = [];
      let index = 0;
      for await (const n of feed.items()) if (index++ % 3 === 0) found.push(n);
      return found;
    },
    async skipEvery(feed) {
      const found: number[] = [];
      let index = 0;
      for await (const n of feed.items()) if (++index % 3 !== 0) found.push(n);
      return found;
    },
    async takeWhile(feed) {
      const found: Employee[] = [];
      for await (const user of feed.items()) {
        if (user.id >= feed.length * 0.75) return found;
        found.push(user);
      }
      return found;
    },
    async skipWhile(feed) {
      const found: Employee[] = [];
      for await (const user of feed.items()) if (found.length > 0 || user.id >= 250) found.push(user);
      return found;
    },
    async enumerate(feed) {
      let total = 0;
      let index = 0;
      for await (const n of feed.items()) total += (index++ % 4) * n;
      return total;
    },
    async zip(feed) {
      const found: [number, number][] = [];
      const others = feed.items();
      for await (const n of feed.items()) {
        const other = await others.next();
        if (other.done) return found;
        found.push([n, other.value]);
      }
      return found;
    },
    async chain(feed) {
      const found: number[] = [];
      for await (const n of feed.items()) found.push(n);
      for await (const n of feed.items()) found.push(n);
      return found;
    },
    async chunks(feed) {
      const found: number[][] = [];
      let chunk: number[] = [];
      for await (const n of feed.items()) {
        if (chunk.push(n) < 8) continue;
        found.push(chunk);
        chunk = [];
      }
      if (chunk.length > 0) found.push(chunk);
      return found;
    },
    async windows(feed) {
      const found: number[][] = [];
      const recent: number[] = [];
      for await (const n of feed.items()) {
        if (recent.push(n) > 3) recent.shift();
        if (recent.length === 3) found.push(recent.slice());
      }
      return found;
    },
    async pairwise(feed) {
      let total = 0;
      let before = Infinity;
      for await (const n of feed.items()) {
        if (n > before) total++;
        before = n;
      }
      return total;
    },
    async chunkBy(feed) {
      const found: [string, Employee[]][] = [];
      for await (const user of feed.items()) {
        const run = found.at(-1);
        if (run?.[0] === user.team) run[1].push(user);
        else found.push([user.team, [user]]);
      }
      return found;
    },
    async dedup(feed) {
      const found: number[] = [];
      for await (const n of feed.items()) if (n !== found.at(-1)) found.push(n);
      return found;
    },
    async unique(feed) {
      const seen = new Set<string>();
      for await (const word of feed.items()) seen.add(word);
      return [...seen];
    },
    async scan(feed) {
      const found: number[] = [];
      let total = 0;
      for await (const n of feed.items()) found.push((total += n));
      return found;
    },
    inspect: sumAll,
    async intersperse(feed) {
      const found: string[] = [];
      for await (const word of feed.items()) {
        if (found.length > 0) found.push("and");
        found.push(word);
      }
      return found;
    },
    async withPosition(feed) {
      const found: [string, number][] = [];
      for await (const n of feed.items()) found.push([found.length === 0 ? "first" : "middle", n]);
      if (found.length > 0) found.at(-1)![0] = found.length === 1 ? "only" : "last";
      return found;
    },
    async mergeSorted(feed) {
      const found: number[] = [];
      const others = feed.items();
      let other = await others.next();
      for await (const n of feed.items()) {
        for (; !other.done && other.value < n; other = await others.next()) found.push(other.value);
        found.push(n);
      }
      for (; !other.done; other = await others.next()) found.push(other.value);
      return found;
    },
    async collect(feed) {
      const found: number[] = [];
      for await (const n of feed.items()) found.push(n);
      return found;
    },
    async count(feed) {
      let total = 0;
      for await (const user of feed.items()) if (user.pay > 60_000) total++;
      return total;
    },
    sum: sumAll,
    async fold(feed) {
      let total = 0;
      for await (const user of feed.items()) total += user.skills.length;
      return total;
    },
    async find(feed) {
      for await (const user of feed.items()) if (user.id === feed.length * 0.75) return user;
      return undefined;
    },
    async all(feed) {
      for await (const n of feed.items()) if (n < 0) return false;
      return true;
    },
    async last(feed) {
      let name: string | undefined;
      for await (const user of feed.items()) name = user.name;
      return name;
    },
    async maxBy(feed) {
      let best: Employee | undefined;
      for await (const user of feed.items()) if (!best || user.pay >= best.pay) best = user;
      return best;
    },
    async groupBy(feed) {
      const teams = new Map<string, Employee[]>();
      for await (const user of feed.items()) {
        const team = teams.get(user.team);
        if (team) team.push(user);
        else teams.set(user.team, [user]);
      }
      return teams;
    },
    async countBy(feed) {
      const counts = new Map<string, number>();
      for await (const user of feed.items()) counts.set(user.team, (counts.get(user.team) ?? 0) + 1);
      return counts;
    },
    forEach: sumAll,
    async asyncForEach(feed) {
      let total = 0;
      const save = async (n: number) => {
        total += n;
      };
      for await (const n of feed.items()) await save(n);
      return total;
    },
    forAwait: sumTripledOdds,
    async next(feed) {
      let total = 0;
      const items = feed.items();
      for (let step = await items.next(); !step.done; step = await items.next()) total += step.value;
      return total;
    },
    async nextWhile(feed) {
      const found: number[][] = [];
      let run: number[] = [];
      for await (const n of feed.items()) {
        if (n < 850) run.push(n);
        else {
          found.push(run);
          run = [];
        }
      }
      found.push(run);
      return found;
    },
    nextIf: sumSmall,
    peek: sumSmall,
    nextIfMap: sumSmall,
    byRef: sumAll,
    async runStage(feed) {
      let total = 0;
      for await (const n of feed.items()) {
        if (n < 0) return total;
        total += n;
      }
      return total;
    },
  },
  {
    async zip(feed) {
      const found: [number, number][] = [];
      for (let page = 0; ; page++) {
        const rows = await feed.fetchPage(page);
        const others = await feed.fetchPage(page);
        const length = Math.min(rows.length, others.length);
        if (length === 0) return found;
        for (let index = 0; index < length; index++) found.push([rows[index]!, others[index]!]);
      }
    },
    async mergeSorted(feed) {
      const found: number[] = [];
      let otherPage = 0;
      let others = await feed.fetchPage(otherPage);
      let index = 0;
      for (let page = 0; ; page++) {
        const rows = await feed.fetchPage(page);
        for (const n of rows.length > 0 ? rows : [Infinity]) {
          while (index < others.length && others[index]! < n) {
            found.push(others[index++]!);
            if (index === others.length) [others, index] = [await feed.fetchPage(++otherPage), 0];
          }
          if (n === Infinity) return found;
          found.push(n);
        }
      }
    },
    next: sumAll,
  },
);
