/** The failures so far, which are printed after the report. */
export const failures: string[] = [];

/** Runs one part of the benchmark, and returns whether it succeeded. Records an error, so that the other parts run. */
export async function attempt(part: string, action: () => unknown): Promise<boolean> {
  try {
    await action();
    return true;
  } catch (error) {
    failures.push(`${part}: ${error instanceof Error ? error.message : String(error)}`);
    return false;
  }
}
