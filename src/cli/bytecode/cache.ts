import * as fs from "node:fs";
import { isAbsolute, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { defaultCacheRoot, prune } from "../../batch/cache-directory.js";
import { digest, replaceFile } from "../../project/disk.js";
import { bytecodeName } from "./compile.js";

/** Room for about a dozen pairs of a Node and a version of ours. */
const BOUNDS = { files: 24, bytes: 50_000_000 };

/** A script's place in the user's cache, under this binary and V8's flags of the moment. */
export class CachedBytecode {
  private readonly directory = join(defaultCacheRoot(process.env), "standard-ruby-bytecode");
  private readonly name: string;

  constructor(script: string) {
    const { execPath } = process;
    const maker = [execPath, fs.statSync(execPath).mtimeMs, cachedDataVersionTag()];
    this.name = `${bytecodeName(script)}-${digest(maker.join()).slice(0, 12)}`;
  }

  /** Null unless it is whole and ours: V8 does not check bytecode, and runs whatever it says. */
  read(): Buffer | null {
    const file = join(this.directory, this.name);
    if (!this.isPrivate() || !fs.existsSync(file)) return null;
    const descriptor = fs.openSync(file, "r");
    try {
      if (!isOursAlone(fs.fstatSync(descriptor))) return null;
      const content = fs.readFileSync(descriptor);
      const bytecode = content.subarray(0, Math.max(0, content.length - digest("").length));
      return content.subarray(bytecode.length).equals(this.sealOf(bytecode)) ? bytecode : null;
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Makes the directory. Asked first, since compiling for the cache is slower than without. */
  prepare(): boolean {
    if (!isAbsolute(this.directory)) return false;
    fs.mkdirSync(this.directory, { recursive: true, mode: 0o700 });
    fs.accessSync(this.directory, fs.constants.W_OK);
    return this.isPrivate();
  }

  write(bytecode: Buffer): void {
    const content = Buffer.concat([bytecode, this.sealOf(bytecode)]);
    replaceFile(join(this.directory, this.name), content, { mode: 0o600 });
    prune(this.directory, BOUNDS);
  }

  private sealOf(bytecode: Buffer): Buffer {
    return Buffer.from(digest(this.name + digest(bytecode)));
  }

  /** A relative path would lead into the project, whose files anyone may have written. */
  private isPrivate(): boolean {
    const stats = fs.lstatSync(this.directory, { throwIfNoEntry: false });
    return isAbsolute(this.directory) && !!stats?.isDirectory() && isOursAlone(stats);
  }
}

/** Windows has no such modes, and keeps `%LOCALAPPDATA%` to its user. */
function isOursAlone({ uid, mode }: fs.Stats): boolean {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}
