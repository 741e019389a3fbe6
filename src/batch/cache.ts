import { randomUUID } from "node:crypto";
import { mkdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Offense } from "../lint/offense.js";
import { digest, readOptional, replaceFile } from "../project/disk.js";
import { memoize } from "../project/memo.js";
import type { Choices, FileSettings } from "../project/workspace.js";
import { prune } from "./cache-directory.js";

/** Set by the build. Unbuilt source may have been edited, so it trusts only its own process. */
declare const BUILD_DIGEST: string | undefined;
const BUILD = typeof BUILD_DIGEST === "string" ? BUILD_DIGEST : randomUUID();

/** Past either bound, the shards that were written longest ago are dropped. */
const BOUNDS = { files: 20_000, bytes: 200_000_000 };
/** Measuring the cache takes a while, so it is done once in about this many written shards. */
const SHARDS_PER_PRUNING = 500;
/** A shard forgets files that it was not asked about when it holds more than this. */
const ENTRIES_PER_SHARD = 2_000;
/** The entry for a project, in the shard of its root. No file has this name. */
const WHOLE_PROJECT = ".";

/** What a check found in a file that it did not change. */
export interface Finding {
  /** Of the file's bytes. */
  digest: string;
  offenses: Offense[];
  notices?: string[];
  /** The names under `only` whose rules ran and found nothing. */
  silentRules?: string[];
  /** The digest of each project file that a rule read, by its path. */
  reads: Record<string, string>;
  /** What the rules asked of the lockfile, with the answers; absent if nothing. */
  gems?: Record<string, string>;
}

interface Shard {
  file: string;
  entries: Map<string, Finding & { key: string }>;
  used: Set<string>;
}

/**
 * Findings of earlier runs, in one shard for each source directory and set of choices: few files
 * to open for a whole project, and little to read for one file. Any failure is only a miss.
 */
export class ResultCache {
  private readonly directory: string;
  private readonly changed = new Set<Shard>();

  private readonly shardOf = memoize((source) =>
    readShard(join(this.directory, digest(JSON.stringify([source, this.choices])))),
  );

  constructor(
    root: string,
    private readonly choices: Choices,
  ) {
    this.directory = join(root, "standard-ruby");
  }

  get(settings: FileSettings, contentDigest: string): Finding | null {
    const shard = this.shardOf(dirname(settings.file));
    const name = basename(settings.file);
    shard.used.add(name);
    const entry = shard.entries.get(name);
    if (entry?.digest !== contentDigest || entry.key !== keyOf(settings)) return null;
    const { digestOf, memory } = settings.project.files;
    return stillHolds(entry.reads, digestOf) && stillHolds(entry.gems, memory.askOfGems)
      ? entry
      : null;
  }

  set(settings: FileSettings, finding: Finding): void {
    const { digest, offenses, notices, silentRules, reads, gems } = finding;
    const shard = this.shardOf(dirname(settings.file));
    shard.entries.set(basename(settings.file), {
      key: keyOf(settings),
      digest,
      offenses,
      notices,
      silentRules,
      reads,
      gems,
    });
    this.changed.add(shard);
  }

  /** What was found for a project as a whole. It is looked for again when `basis` has changed. */
  async noticesFor(root: string, basis: unknown, find: () => Promise<string[]>): Promise<string[]> {
    const shard = this.shardOf(root);
    const key = digest(JSON.stringify(basis));
    shard.used.add(WHOLE_PROJECT);
    const entry = shard.entries.get(WHOLE_PROJECT);
    if (entry?.key === key) return entry.notices ?? [];
    const notices = await find();
    shard.entries.set(WHOLE_PROJECT, { key, digest: "", offenses: [], notices, reads: {} });
    this.changed.add(shard);
    return notices;
  }

  save(): void {
    if (this.changed.size === 0) return;
    try {
      // Findings quote the source, so they are for the user's eyes only.
      mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      for (const shard of this.changed) writeShard(shard);
      if (Math.random() * SHARDS_PER_PRUNING < this.changed.size) prune(this.directory, BOUNDS);
    } catch {
      // A read-only home or a full disk costs speed and nothing else.
    }
  }
}

function stillHolds(
  answers: Record<string, string> | undefined,
  ask: (question: string) => string,
): boolean {
  for (const question in answers) if (ask(question) !== answers[question]) return false;
  return true;
}

function keyOf({ options, project }: FileSettings): string {
  return JSON.stringify([options, project.plugins]);
}

/** The first line vouches for the rest, and for the build that wrote it. */
function readShard(file: string): Shard {
  const [seal, body = ""] = (readOptional(file) ?? "").split("\n");
  const entries = seal === digest(BUILD + body) ? JSON.parse(body) : [];
  return { file, entries: new Map(entries), used: new Set() };
}

function writeShard({ file, entries, used }: Shard): void {
  const kept = [...entries].filter(([name]) => entries.size <= ENTRIES_PER_SHARD || used.has(name));
  const body = JSON.stringify(kept);
  replaceFile(file, `${digest(BUILD + body)}\n${body}`);
}
