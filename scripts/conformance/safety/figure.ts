/** One measurement: how many things were tried, and which of them failed. */
export class Figure {
  readonly failures = new Map<string, string>();
  private total = 0;

  constructor(
    private readonly label: string,
    /** Failures must be rarer than this share; with none given, there may be no failure. */
    private readonly tolerance = 0,
  ) {}

  get holds(): boolean {
    const { size } = this.failures;
    return this.total > 0 && (size === 0 || size < this.tolerance * this.total);
  }

  record(name: string, failure: string | null): void {
    this.total++;
    if (failure !== null) this.failures.set(name, failure);
  }

  print(limit: number): void {
    const score = `${this.total - this.failures.size}/${this.total}`;
    console.log(`${this.holds ? "ok  " : "FAIL"} ${score.padStart(11)}  ${this.label}`);
    for (const [name, failure] of [...this.failures].slice(0, limit)) {
      console.log(`       ${name}: ${failure}`);
    }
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
