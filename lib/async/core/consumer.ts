import { planned, type Plan } from "../../core/plan.js";
import { abort } from "./closing.js";
import type { AsyncCursor } from "./cursor.js";
import { open, type Open } from "./pipeline.js";
import { checkBareSource, checkSource } from "./sourceChecks.js";
import type { Source } from "./types.js";

/** Computes a consumer's result. `name` is the consumer's name, for error messages. */
export type Read<T, R> = (cursor: AsyncCursor<T>, name: string) => Promise<R>;

/** Opens a source, reads from it, and closes it on every path. */
export async function readOnce<T, R>(
  name: string,
  source: Source<T>,
  read: Read<T, R>,
  openSource: Open = open,
): Promise<R> {
  const cursor = openSource(source);
  let result;
  try {
    result = await read(cursor, name);
  } catch (error) {
    return abort(cursor, error);
  }
  await cursor.close();
  return result;
}

/** Makes the consumer that an operation with parameters returns. */
export function consumer<T, R>({ name }: Plan, read: Read<T, R>): (source: Source<T>) => Promise<R> {
  return planned(
    (source: Source<T>) => {
      checkSource(name, source);
      return readOnce(name, source, read);
    },
    { name, isAsync: true },
  );
}

/** Applies a consumer that has no parameters. */
export function bareConsumer<T, R>(name: string, source: Source<T>, read: Read<T, R>): Promise<R> {
  checkBareSource(name, source);
  return readOnce(name, source, read);
}
