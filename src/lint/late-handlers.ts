import type { Rule } from "./rule.js";

const PATIENCE_SECONDS = 10;

/**
 * Hears of what handlers do after they have returned, as an `async` one may. The file's offenses are
 * settled by then, so a report is lost, and that must not pass for a clean file.
 */
export class LateHandlers {
  private readonly unfinished = new Map<Promise<unknown>, (cause: unknown) => void>();
  private readonly failed = new Set<Rule>();

  constructor(private readonly onProblem: (problem: string) => void) {}

  follow(rule: Rule, line: number, work: Promise<unknown>): void {
    const fail = (cause: unknown): void => this.fail(rule, line, cause);
    const ended: Promise<unknown> = work.catch(fail).then(() => this.unfinished.delete(ended));
    this.unfinished.set(ended, fail);
  }

  fail(rule: Rule, line: number, cause: unknown): void {
    if (this.failed.has(rule)) return;
    this.failed.add(rule);
    this.onProblem(failureOf(rule, line, cause));
  }

  async finish(): Promise<void> {
    if (this.unfinished.size === 0) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise(
      (resolve) => (timer = setTimeout(resolve, PATIENCE_SECONDS * 1000)),
    );
    await Promise.race([Promise.all(this.unfinished.keys()), deadline]);
    clearTimeout(timer);
    for (const fail of this.unfinished.values()) {
      fail(`Its handler had not ended after ${PATIENCE_SECONDS} seconds.`);
    }
  }
}

/** Waits for the handlers that a check leaves running, and adds their failures to its problems. */
export async function withLateProblems<Result extends { problems: string[] }>(
  check: (late: LateHandlers) => Result,
): Promise<Result> {
  const problems: string[] = [];
  let hear = (problem: string): void => void problems.push(problem);
  const late = new LateHandlers((problem) => hear(problem));
  const result = check(late);
  await late.finish();
  hear = throwProblem;
  return { ...result, problems: [...result.problems, ...problems] };
}

/** For when nobody is left to hear of it. */
export function throwProblem(problem: string): never {
  throw new Error(problem);
}

export function failureOf(rule: Rule, line: number, cause: unknown): string {
  const message = cause instanceof Error ? cause.message : String(cause);
  return `Line ${line}: The rule ${rule.name} failed: ${message}`;
}
