// Versions and requirements as RubyGems compares them: 7.10 is after 7.9, and 7.1.0.rc1 before 7.1.

type Segment = number | string;

const VERSION = String.raw`\d+(?:\.[\da-zA-Z]+)*`;
const CLAUSE = new RegExp(String.raw`^\s*(~>|[<>]=?|!?=)?\s*(${VERSION})\s*$`);

export function isVersion(text: string): boolean {
  return new RegExp(`^${VERSION}$`).test(text);
}

/** One clause such as `>= 6.0` or `~> 7.1`, or several with commas between them. */
export function isRequirement(text: string): boolean {
  return text.split(",").every((clause) => CLAUSE.test(clause));
}

/** Throws for a malformed requirement. */
export function satisfies(version: string, requirement: string): boolean {
  return requirement.split(",").every((clause) => {
    const [, operator = "=", bound] = CLAUSE.exec(clause) ?? [];
    if (!bound) throw new Error(`"${requirement}" is no requirement, such as ">= 6.0".`);
    const order = compare(segmentsOf(version), segmentsOf(bound));
    if (operator === "~>") return order >= 0 && isInSeries(version, bound);
    if (operator === "!=") return order !== 0;
    return operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
  });
}

/** `7.1` for `7.1.3` and for `7.1.0.rc1`. */
export function minorVersionOf(version: string): string {
  return releaseOf(segmentsOf(version)).slice(0, 2).join(".");
}

/** `~> 7.1.3` ends before 7.2, and `~> 7.1` and `~> 7` before 8. */
function isInSeries(version: string, bound: string): boolean {
  const release = releaseOf(segmentsOf(bound));
  const series = release.slice(0, Math.max(release.length - 1, 1));
  const own = releaseOf(segmentsOf(version));
  return series.every((segment, index) => segment === (own[index] ?? 0));
}

function segmentsOf(version: string): Segment[] {
  const parts = version.match(/\d+|[a-z]+/gi) ?? [];
  return parts.map((part) => (/^\d/.test(part) ? Number(part) : part));
}

function releaseOf(segments: readonly Segment[]): Segment[] {
  const letters = segments.findIndex((segment) => typeof segment === "string");
  return segments.slice(0, letters < 0 ? undefined : letters);
}

function compare(one: readonly Segment[], other: readonly Segment[]): number {
  const [left, right] = [withoutPadding(one), withoutPadding(other)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [a, b] = [left[index] ?? 0, right[index] ?? 0];
    if (a === b) continue;
    if (typeof a !== typeof b) return typeof a === "string" ? -1 : 1;
    return a < b ? -1 : 1;
  }
  return 0;
}

/** `7.0.0.rc1` is `7.rc1`. */
function withoutPadding(segments: readonly Segment[]): Segment[] {
  const release = releaseOf(segments);
  const end = release.findLastIndex((segment) => segment !== 0) + 1;
  return [...release.slice(0, end), ...segments.slice(release.length)];
}
