import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { meanOf } from "./meanOf.js";

/**
 * @example
 * await pipe([1, Promise.resolve(2)], mean); // => 1.5
 */
export function mean(source: Source<number>): Promise<number | undefined>;
export function mean(source: Source<number>, ...more: unknown[]): Promise<number | undefined> {
  refuseCallback("mean", source, "meanBy", more);
  return bareConsumer("mean", source, meanOf);
}
