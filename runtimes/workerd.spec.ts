import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { describe } from "../spec/support/describe.js";
import { COMPATIBILITY_DATES, withWorker } from "./workerd.js";

const LENGTHS = [3, 3, 100, 100, 3, 100];

for (const date of COMPATIBILITY_DATES) {
  describe(`workerd as of ${date}, which drops the tasks of a finished request`, (test) => {
    test("answers requests that come one by one", () =>
      withWorker(date, async (get) => {
        for (const length of LENGTHS) {
          assert.equal((await get(`/${length}`)).length, length);
          await sleep(100);
        }
      }));

    test("answers requests that overlap", () =>
      withWorker(date, async (get) => {
        const lengths = [...LENGTHS, ...LENGTHS];
        const answers = await Promise.all(
          lengths.map((length, index) => sleep(10 * index).then(() => get(`/${length}`))),
        );
        assert.deepEqual(
          answers.map(({ length }) => length),
          lengths,
        );
      }));
  });
}
