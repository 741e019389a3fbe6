/** A fault in how a script was called, or in what is installed. The message tells the way out. */
export class UsageError extends Error {}

/** Runs a script. A `UsageError` is printed without a stack, and the exit code is 2. */
export async function runScript(script: () => Promise<void> | void): Promise<void> {
  try {
    await script();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
