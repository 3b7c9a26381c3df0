// Samples a million rows behind a paged API. Run it with: npx tsx examples/samplePages.ts
import { collect, count, fromPages, mapPure, pipe, stepBy } from "stridewise/async";
import { fetchRows, serveRows, type Row } from "./pagedApi.js";

const TOTAL = 1_000_000;
const pageSize = 100;

const api = await serveRows(TOTAL, pageSize);
const fetchPage = (page: number): Promise<Row[]> => fetchRows(api.url, page);

try {
  const ids = await pipe(
    fromPages({ pageSize, total: TOTAL, fetchPage }),
    mapPure((row) => row.id),
    stepBy(100_000),
    collect,
  );
  console.log(`Sampled rows: ${ids.join(" ")}`);
  console.log(`Pages fetched: ${api.log.splice(0).join(" ")}`);

  const rows = await count(fromPages({ pageSize, fetchPage }));
  console.log(`Without a total: counted ${rows} rows in ${api.log.length} requests`);
} finally {
  await api.close();
}
