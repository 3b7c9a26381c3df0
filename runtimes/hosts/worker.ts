// What workerd runs. The query's keys are the features to check, and a path such as /100 asks for so many items.
import { range } from "stridewise";
import { collect, map, pipe, timeout } from "stridewise/async";
import { runChecks } from "../checks/index.js";

/** Long enough for a hundred items to need several turns of the event loop. */
function work(item) {
  for (const end = performance.now() + 1; performance.now() < end;);
  return item;
}

export default {
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname === "/") return Response.json(await runChecks({ realm: null }, [...searchParams.keys()]));
    return Response.json(await pipe(range(Number(pathname.slice(1))), map(work), timeout(60_000), collect));
  },
};
