/** What went wrong, for the end of the report. */
export const failures: string[] = [];

/** Runs one part of the benchmark, so that its failure costs no other part. Tells whether it succeeded. */
export async function attempt(part: string, action: () => unknown): Promise<boolean> {
  try {
    await action();
    return true;
  } catch (error) {
    failures.push(`${part}: ${error instanceof Error ? error.message : String(error)}`);
    return false;
  }
}
