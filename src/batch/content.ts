import { readFileSync, statSync } from "node:fs";
import { digest } from "../project/disk.js";

/** While these are the same, so is a file's content. No program can set back the time of change. */
export type Stamp = [size: number, modified: number, changed: number, inode: number];

/** Two writes within one tick of the file system's clock leave the same times. FAT's is 2 s. */
const TICK_MILLISECONDS = { fine: 100, coarse: 2_100 };

/** What is to be checked. A file is looked at now, and read only if its digest is asked for. */
export class Content {
  readonly size: number;
  /** Null unless it is a file that has been at rest for a tick. */
  readonly stamp: Stamp | null = null;
  private knownDigest: string | undefined;

  /** `bytes` stand in for those of the file. Throws if there are neither. */
  constructor(
    private readonly file: string,
    readonly bytes?: Buffer,
  ) {
    const now = Date.now();
    const stats = bytes ? null : statSync(file);
    if (!stats?.isFile()) {
      // A pipe can be read only once.
      this.bytes ??= readFileSync(file);
      this.size = this.bytes.length;
      return;
    }
    const { size, mtimeMs, ctimeMs, ino } = stats;
    this.size = size;
    if (isPast(mtimeMs, now) && isPast(ctimeMs, now)) this.stamp = [size, mtimeMs, ctimeMs, ino];
  }

  /** Empty for a file that cannot be read. Its check will tell why. */
  get digest(): string {
    try {
      return (this.knownDigest ??= digest(this.bytes ?? readFileSync(this.file)));
    } catch {
      return "";
    }
  }
}

export function isSameStamp(one: Stamp | null, other: Stamp | null): boolean {
  return !!one && !!other && one.every((value, index) => value === other[index]);
}

function isPast(time: number, now: number): boolean {
  return now - time > TICK_MILLISECONDS[time % 1000 === 0 ? "coarse" : "fine"];
}
