// For a project that is not trusted. Prettier runs a config that is a program, and imports one that
// is a string, so there it is shown no config, and this reads those that are plain data.
import { basename, dirname } from "node:path";
import picomatch from "picomatch/posix.js";
import { parse } from "yaml";
import { readOptional } from "./disk.js";
import { pathFrom } from "./paths.js";

type Settings = Record<string, unknown>;

interface Override {
  files: string | string[];
  excludeFiles?: string | string[];
  options?: Settings;
}

const DATA_FILE = /^\.prettierrc$|\.(json|ya?ml)$/;

/** What a JSON or YAML config sets for a file; null for a config of any other kind. */
export function readDataConfig(configFile: string, file: string): Settings | null {
  const name = basename(configFile);
  if (!DATA_FILE.test(name)) return null;
  const content = parse(readOptional(configFile) ?? "", { uniqueKeys: false, merge: true });
  const config: unknown = (name.startsWith("package.") ? content?.prettier : content) ?? {};
  if (typeof config !== "object") return null;
  const { overrides = [], ...settings } = config as { overrides?: Override[] };
  const path = pathFrom(dirname(configFile), file);
  const own = overrides.filter((override) => appliesTo(override, path));
  return Object.assign(settings, ...own.map(({ options }) => options));
}

/** As in Prettier, a glob without a slash goes by the file's name. */
function appliesTo({ files, excludeFiles: ignore }: Override, path: string): boolean {
  return [files]
    .flat()
    .some((glob) => picomatch(glob, { ignore, basename: !glob.includes("/"), dot: true })(path));
}
