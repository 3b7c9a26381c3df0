import type { Emitter } from "./emitter.js";
import type { ConsumerRecord, Place, StageRecord } from "./operation.js";
import type { Program } from "./program.js";
import type { Reading } from "./reading.js";

// JavaScript engines do not optimise a huge function.
export const MAX_STAGES = 24;
const MAX_DOUBLINGS = 5;

/** One use of an operation. */
export interface Use<Record> {
  readonly name: string;
  readonly record: Record;
  /** The variables that hold its arguments. */
  readonly operands: readonly string[];
}

/** The start index of the longest run of stages that fits in one loop and ends just before the index `end`. */
export function startOfStages(end: number, recordAt: (index: number) => { doubles?: boolean } | undefined): number {
  let start = end;
  for (let doublings = 0; start > 0 && end - start < MAX_STAGES; start--) {
    const record = recordAt(start - 1);
    if (!record || (record.doubles && ++doublings > MAX_DOUBLINGS)) break;
  }
  return start;
}

export function fuseStages<H extends string>(
  program: Program<H>,
  reading: Reading,
  source: Emitter,
  stages: readonly Use<StageRecord<H>>[],
): Emitter {
  return stages.reduce(
    (source, { name, record, operands }) => record.fuse({ program, reading, source, name: `"${name}"` }, ...operands),
    source,
  );
}

/** The body of a function that runs a consumer over `source`, and closes the source on every path. */
export function loopOver<H extends string>(
  program: Program<H>,
  reading: Reading,
  source: Emitter,
  { name, record, operands }: Use<ConsumerRecord<H>>,
): string {
  const { open, cursors } = source;
  const body = record.fuse({ program, reading, source, name: `"${name}"` }, ...operands);
  const run = `${open} run: { ${body} } ${program.runDeferred()}`;
  return `
    ${program.takeDeclarations()}
    let result;
    ${cursors.length > 0 ? `try { ${run} } catch (error) { ${reading.abort(cursors, "error")} } ${reading.close(cursors)}` : run}
    return result;`;
}

/**
 * Statements for a step that continues after its source ends. They run the deferred statements and close the source.
 */
export function finish({ program, reading, source }: Place): string {
  return `${program.runDeferred(true)} ${source.cursors.length > 0 ? reading.close(source.cursors) : ""}`;
}
