import { existsSync, mkdirSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { digest } from "../project/disk.js";
import { memoize } from "../project/memo.js";
import { newestFirst, prune } from "./cache-directory.js";
import { readShard, writeShard, type History, type Shard } from "./shard.js";

/** Past either bound, the shards that were written longest ago are dropped. */
const BOUNDS = { files: 4_000, bytes: 200_000_000 };
/** Few to open for a whole project, and little to read for one file. */
const SHARDS = 32;
/** A shard that holds more paths than this forgets those that are gone. */
const PATHS_PER_SHARD = 500;
/** How many other homes are asked for what a new shard lacks. */
const LENDERS = 4;

interface OwnShard extends Shard {
  file: string;
  /** The same shard of other homes, by file. Only a new one has any. */
  lenders: Map<string, Shard>;
  asked: Set<string>;
}

/**
 * The histories of the paths in one home, which is a checkout, for one kind of run. A checkout that
 * is new, or has moved, starts from what others have for the same paths.
 */
export class CacheStore {
  private readonly changed = new Set<OwnShard>();
  private readonly takenOver: string[] = [];
  private readonly shardNamed = memoize((prefix) => this.open(prefix));
  private readonly shardOver = memoize((folder) => this.shardNamed(this.prefixFor(folder)));
  private readonly kindName: string;
  private kin: string[] | undefined;

  constructor(
    private readonly directory: string,
    private readonly home: string,
    kind: unknown,
  ) {
    this.kindName = digest(JSON.stringify(kind)).slice(0, 12);
  }

  /** `path` is from the home. Another home's history counts if it has the content of `digestOf`. */
  get(path: string, digestOf: () => string): History | undefined {
    const shard = this.shardOf(path);
    shard.asked.add(path);
    return shard.histories.get(path) ?? this.borrow(shard, path, digestOf);
  }

  set(path: string, history: History): void {
    const shard = this.shardOf(path);
    shard.histories.set(path, history);
    this.changed.add(shard);
  }

  save(): void {
    if (this.changed.size === 0) return;
    try {
      // Findings quote the source, so they are for the user's eyes only.
      mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      for (const shard of this.changed) {
        if (shard.histories.size > PATHS_PER_SHARD) forgetGone(shard);
        writeShard(shard.file, shard);
      }
      for (const file of this.takenOver) rmSync(file, { force: true });
      prune(this.directory, BOUNDS);
    } catch {
      // A read-only home or a full disk costs speed and nothing else.
    }
  }

  private shardOf(path: string): OwnShard {
    return this.shardOver(path.slice(0, path.lastIndexOf("/") + 1));
  }

  private prefixFor(folder: string): string {
    let sum = 0;
    for (let at = 0; at < folder.length; at++) sum = (sum * 31 + folder.charCodeAt(at)) % 65_521;
    return `${this.kindName}.${sum % SHARDS}.`;
  }

  private open(prefix: string): OwnShard {
    const file = join(this.directory, prefix + digest(this.home));
    const histories = readShard(file)?.histories;
    const lenders = histories ? new Map<string, Shard>() : this.lendersFor(prefix);
    return { file, home: this.home, histories: histories ?? new Map(), lenders, asked: new Set() };
  }

  private lendersFor(prefix: string): Map<string, Shard> {
    const lenders = new Map<string, Shard>();
    this.kin ??= newestFirst(this.directory, this.kindName).map(({ file }) => file);
    const files = this.kin.filter((file) => basename(file).startsWith(prefix));
    for (const file of files.slice(0, LENDERS)) {
      const shard = readShard(file);
      if (shard) lenders.set(file, shard);
    }
    return lenders;
  }

  private borrow(shard: OwnShard, path: string, digestOf: () => string): History | undefined {
    for (const [file, { home, histories }] of shard.lenders) {
      const results = histories.get(path)?.results;
      if (!results?.some((one) => one.digest === digestOf())) continue;
      this.set(path, { stamp: null, results });
      if (existsSync(home)) break;
      // It has moved here. Else a cache that CI carries from run to run would grow with each.
      for (const [other, { results }] of histories) {
        if (!shard.histories.has(other)) this.set(other, { stamp: null, results });
      }
      shard.lenders.delete(file);
      this.takenOver.push(file);
      break;
    }
    return shard.histories.get(path);
  }
}

function forgetGone({ home, histories, asked }: OwnShard): void {
  for (const path of histories.keys()) {
    if (!asked.has(path) && !existsSync(resolve(home, path))) histories.delete(path);
  }
}
