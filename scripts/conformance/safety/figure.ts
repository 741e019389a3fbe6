/** One measurement: how many things were tried, and which of them failed. */
export class Figure {
  readonly failures = new Map<string, string>();
  /** Known failures that were tried and passed. */
  private readonly mended: string[] = [];
  private total = 0;

  constructor(
    private readonly label: string,
    /** Only these may fail. One that passes must leave the list, so that it cannot fail again. */
    private readonly knownFailures: ReadonlySet<string> = new Set(),
  ) {}

  get holds(): boolean {
    return this.total > 0 && this.newFailures.length === 0 && this.mended.length === 0;
  }

  private get newFailures(): [name: string, failure: string][] {
    return [...this.failures].filter(([name]) => !this.knownFailures.has(name));
  }

  record(name: string, failure: string | null): void {
    this.total++;
    if (failure !== null) this.failures.set(name, failure);
    else if (this.knownFailures.has(name)) this.mended.push(name);
  }

  print(limit: number): void {
    const score = `${this.total - this.failures.size}/${this.total}`;
    console.log(`${this.holds ? "ok  " : "FAIL"} ${score.padStart(11)}  ${this.label}`);
    const known = [...this.failures].filter(([name]) => this.knownFailures.has(name));
    const lines = [
      ...this.newFailures.map(([name, failure]) => `${name}: ${failure}`),
      ...this.mended.map((name) => `${name} passes now. Take it off the list of known failures.`),
      ...known.map(([name, failure]) => `${name} (known): ${failure}`),
    ];
    for (const line of lines.slice(0, limit)) console.log(`       ${line}`);
  }
}

/** Null when the texts are equal. */
export function firstChange(before: string, after: string): string | null {
  if (before === after) return null;
  const beforeLines = before.split("\n");
  const afterLines = after.split("\n");
  const changed = beforeLines.findIndex((line, index) => line !== afterLines[index]);
  const index = changed < 0 ? beforeLines.length : changed;
  const [from, to] = [beforeLines, afterLines].map((lines) => JSON.stringify(lines[index] ?? null));
  return `line ${index + 1}, ${from} became ${to}`;
}
