import { join } from "node:path";
import type { ProjectFiles } from "../lint/rule.js";
import { digest, readOptional } from "./disk.js";
import { memoize } from "./memo.js";

/** The files that rules may read, such as `db/schema.rb`. Each is read once. */
export class RootFiles implements ProjectFiles {
  readonly read = memoize((path) => readOptional(join(this.root, path)));

  /** Empty for a file that does not exist. */
  readonly digestOf = memoize((path) => {
    const text = this.read(path);
    return text === null ? "" : digest(text);
  });

  constructor(readonly root: string) {}
}
