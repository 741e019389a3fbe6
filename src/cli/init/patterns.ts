import { join, resolve } from "node:path";
import picomatch from "picomatch/posix.js";
import type { Directories } from "../../project/directories.js";
import { isInside, pathFrom } from "../../project/paths.js";

/** A glob that matches this path alone. */
export function literally(path: string): string {
  return path.replace(/[*?[\]{}\\]/g, "\\$&");
}

/** What a glob that starts at `base` matches in `directory`, as globs that start there. */
export function rebase(glob: string, base: string, directory: string): string[] {
  const [, lead = "", rest = ""] = /^(\/?(?:\.\.?\/)*)(.*)$/s.exec(glob) ?? [];
  const start = resolve(base, lead);
  const segments = rest.split("/").filter(Boolean);
  if (isInside(directory, start)) {
    const way = start === directory ? [] : [literally(pathFrom(directory, start))];
    return segments.length > 0 ? [[...way, ...segments].join("/")] : [];
  }
  if (!isInside(start, directory)) return [];
  return [...new Set(descend(segments, pathFrom(start, directory).split("/")))];
}

/** What is left of a glob after it has gone down through the named directories. */
function descend(glob: string[], names: string[]): string[] {
  const [[head, ...tail], [name, ...below]] = [glob, names];
  if (head === undefined) return [];
  if (name === undefined) return [glob.join("/")];
  if (head === "**") return [...descend(glob, below), ...descend(tail, names)];
  return head === name || picomatch.isMatch(name, head) ? descend(tail, below) : [];
}

/** Globs for a pattern of `File.fnmatch` with no flags, in which `*` matches a slash too. */
export function fromFnmatch(pattern: string): string[] {
  const star = /(?<!\\)\*+/.exec(pattern);
  if (!star) return [pattern];
  const [before, after] = [
    pattern.slice(0, star.index),
    pattern.slice(star.index + star[0].length),
  ];
  const startsName = before === "" || before.endsWith("/");
  const spans = startsName ? ["**/*"] : ["*", "*/**/*"];
  return spans.flatMap((span) => fromFnmatch(after).map((rest) => before + span + rest));
}

/** The files that a Ruby regexp matches today; a whole directory where it matches that. */
export function matchesOf(regexp: RegExp, files: readonly string[], directory: string): string[] {
  const matches = (path: string): boolean => regexp.test(path) || regexp.test(`/${path}`);
  const paths = files.map((file) => pathFrom(directory, file));
  const others = paths.filter((path) => !matches(path));
  const globs = paths.filter(matches).map((path) => {
    const folders = Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
    const whole = folders.find((one) => matches(one) && !others.some((o) => o.startsWith(one)));
    return whole ? `${literally(whole)}**/*` : literally(path);
  });
  return [...new Set(globs)];
}

/** The paths that a glob names, in order, as `Dir.glob` gives them. */
export function expandGlob(glob: string, base: string, directories: Directories): string[] {
  const expand = ([head, ...tail]: string[], path: string): string[] => {
    if (head === undefined) return [path];
    if (head === "." || head === "..") return expand(tail, join(path, head));
    const entries = [...directories.list(path).entries].filter(([name]) =>
      picomatch.isMatch(name, head),
    );
    if (head !== "**") return entries.flatMap(([name]) => expand(tail, join(path, name)));
    const inner = entries.filter(([, entry]) => entry.isDirectory());
    return [
      ...expand(tail, path),
      ...inner.flatMap(([n]) => expand([head, ...tail], join(path, n))),
    ];
  };
  return expand(glob.split("/").filter(Boolean), glob.startsWith("/") ? resolve("/") : base).sort();
}
