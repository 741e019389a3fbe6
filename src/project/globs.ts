import picomatch from "picomatch/posix.js";

const NEGATED_CLASS = /(?<!\\)\[!/g;
const PLAIN_IN_RUBY = /(?<!\\)[()|+]/g;

/** macOS may store é as an e and an accent, where an editor types one character. */
export function composed(path: string): string {
  return path.normalize("NFC");
}

/** For a glob as a shell reads it. `[!a-z]` negates, and accents match in either Unicode form. */
export function shellGlob(
  glob: string,
  options?: picomatch.PicomatchOptions,
): (path: string) => boolean {
  const matches = picomatch(composed(glob).replace(NEGATED_CLASS, "[^"), { dot: true, ...options });
  return (path) => matches(composed(path));
}

/** Ruby's `File.fnmatch` has no groups, and no `!` for a whole pattern. Git also has no braces. */
export function fnmatchGlob(glob: string, { hasBraces = true } = {}): (path: string) => boolean {
  const options = { nonegate: true, noextglob: true, nobrace: !hasBraces };
  return shellGlob(glob.replace(PLAIN_IN_RUBY, "\\$&"), options);
}
