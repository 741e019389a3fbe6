import picomatch from "picomatch/posix.js";

const BEYOND_ASCII = /[\u0080-\uffff]/;
const PLAIN_START = /^\w[\w-]*(?=\/)|^/;
const NEGATED_CLASS = /(?<!\\)\[!/g;
const PLAIN_IN_RUBY = /(?<!\\)[()|+]/g;

/** macOS may store é as an e and an accent, where an editor types one character. */
export function composed(path: string): string {
  return BEYOND_ASCII.test(path) ? path.normalize("NFC") : path;
}

/** For a glob as a shell reads it. `[!a-z]` negates, and accents match in either Unicode form. */
export function shellGlob(
  glob: string,
  options?: picomatch.PicomatchOptions,
): (path: string) => boolean {
  const pattern = composed(glob).replace(NEGATED_CLASS, "[^");
  const [start = ""] = PLAIN_START.exec(pattern) ?? [];
  let matches: picomatch.Matcher | undefined;
  // Most paths fail at the first folder, which is far quicker to see than the glob is to compile.
  return (path) =>
    composed(path).startsWith(start) &&
    (matches ??= picomatch(pattern, { dot: true, ...options }))(composed(path));
}

/** Ruby's `File.fnmatch` has no groups, and no `!` for a whole pattern. Git also has no braces. */
export function fnmatchGlob(glob: string, { hasBraces = true } = {}): (path: string) => boolean {
  const options = { nonegate: true, noextglob: true, nobrace: !hasBraces };
  return shellGlob(glob.replace(PLAIN_IN_RUBY, "\\$&"), options);
}
