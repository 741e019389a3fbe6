/** A longer list is cut short: its names can be read in the file that it comes from. */
const LONGEST_LIST = 8;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(names: readonly string[]): string {
  const more = names.length - LONGEST_LIST;
  if (more < 2) return names.join(", ");
  return `${names.slice(0, LONGEST_LIST).join(", ")} and ${more} more`;
}

export function indented(lines: readonly string[], depth = 2): string[] {
  return lines.map((line) => line && " ".repeat(depth) + line);
}

/** Nothing at all when there are no lines. */
export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", heading, ...indented(lines)] : [];
}

export function shellWord(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Quoted only if it must be. */
export function pathWord(path: string): string {
  return /^[\w./@-]+$/.test(path) ? path : shellWord(path);
}
