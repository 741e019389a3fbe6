import { dirname, relative, sep } from "node:path";

export function isInside(directory: string, path: string): boolean {
  return path === directory || path.startsWith(withSeparator(directory));
}

/** The way from `directory` to `path`, with `/` between folders. Both are absolute. */
export function pathFrom(directory: string, path: string): string {
  const prefix = withSeparator(directory);
  return withSlashes(
    path.startsWith(prefix) ? path.slice(prefix.length) : relative(directory, path),
  );
}

/** As reports show it: relative when it is inside `cwd`, absolute otherwise. */
export function shownPath(cwd: string, path: string): string {
  return isInside(cwd, path) ? pathFrom(cwd, path) || "." : path;
}

export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** Node's `dirname` for a resolved path. Node's own reads each character, which adds up in a search. */
export function directoryOf(path: string): string {
  const end = path.lastIndexOf("/");
  return sep === "/" && end > 0 ? path.slice(0, end) : dirname(path);
}

/** Null at the top of the file system. */
export function parentOf(path: string): string | null {
  const parent = directoryOf(path);
  return parent === path ? null : parent;
}

export function withSeparator(directory: string): string {
  return directory.endsWith(sep) ? directory : directory + sep;
}
