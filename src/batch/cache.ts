import type { Offense } from "../lint/offense.js";
import { digest } from "../project/disk.js";
import { memoize } from "../project/memo.js";
import { shownPath } from "../project/paths.js";
import type { Plugin } from "../project/plugins.js";
import type { RuleSettings } from "../project/rule-notices.js";
import type { Choices, FileSettings } from "../project/workspace.js";
import { CacheStore } from "./cache-store.js";
import { isSameStamp, type Content, type Stamp } from "./content.js";
import { pack, unpack, type Packed } from "./packing.js";
import { load, store, type Stored } from "./shard.js";

/** So many results are kept for a path, and no more once they take so many bytes. */
const HISTORY = { results: 4, bytes: 1_000_000 };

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

export interface CachePlace {
  directory: string;
  /** The top of the checkout. Nothing that is stored depends on where it lies. */
  home: string;
}

type Entry = Packed<Finding> & { key: string };

/** Findings of earlier runs, the last few for each path. Any failure is only a miss. */
export class ResultCache {
  private readonly store: CacheStore;
  private readonly digestOf = memoize(digest);
  /** Most files have the settings of the one before. */
  private last: { settings: FileSettings; key: string } | undefined;

  constructor(
    private readonly place: CachePlace,
    choices: Choices,
  ) {
    this.store = new CacheStore(place.directory, place.home, choices);
  }

  get(settings: FileSettings, content: Content): Finding | null {
    const path = shownPath(this.place.home, settings.file);
    const history = this.store.get(path, () => content.digest);
    if (!history) return null;
    const { results, stamp } = history;
    const isUntouched = isSameStamp(stamp, content.stamp);
    const wanted = isUntouched ? results[0]?.digest : content.digest;
    for (const result of results) {
      const entry = result.digest === wanted && (load(result) as Entry);
      if (!entry || entry.key !== this.keyOf(settings) || !holdsFor(settings, entry.rest)) continue;
      const isNews = result !== results[0] || (content.stamp && !isUntouched);
      if (isNews) this.putFirst(path, result, content.stamp);
      return unpack(entry);
    }
    return null;
  }

  /** `stamp` must have been taken before the file was read for the check. */
  set(settings: FileSettings, finding: Finding, stamp: Stamp | null): void {
    const { digest, offenses, notices, silentRules, reads, gems } = finding;
    const packed = pack({ digest, offenses, notices, silentRules, reads, gems });
    const entry: Entry = { ...packed, key: this.keyOf(settings) };
    this.putFirst(shownPath(this.place.home, settings.file), store(digest, entry), stamp);
  }

  /** What was found for a project as a whole. It is looked for again when `basis` has changed. */
  async noticesFor(
    root: string,
    basis: RuleSettings,
    find: () => Promise<string[]>,
  ): Promise<string[]> {
    const path = shownPath(this.place.home, root);
    const key = digest(JSON.stringify([digestsOf(basis.plugins), basis.ignored]));
    const known = this.store.get(path, () => key)?.results.find((one) => one.digest === key);
    if (known) return load(known) as string[];
    const notices = await find();
    this.putFirst(path, store(key, notices), null);
    return notices;
  }

  save(): void {
    this.store.save();
  }

  /** A file's `path` follows from its place in the cache, given the project's root. */
  private keyOf(settings: FileSettings): string {
    if (this.last && areAlike(this.last.settings, settings)) return this.last.key;
    const { options, project } = settings;
    const root = shownPath(this.place.home, project.root);
    const basis = [{ ...options, path: null }, root, digestsOf(project.plugins)];
    this.last = { settings, key: this.digestOf(JSON.stringify(basis)) };
    return this.last.key;
  }

  private putFirst(path: string, result: Stored, stamp: Stamp | null): void {
    const others = this.store.get(path, () => result.digest)?.results ?? [];
    let bytes = 0;
    const kept = others
      .filter((one) => one !== result && (bytes += one.end - one.start) <= HISTORY.bytes)
      .slice(0, HISTORY.results - 1);
    this.store.set(path, { stamp, results: [result, ...kept] });
  }
}

function holdsFor({ project }: FileSettings, { reads, gems }: Entry["rest"]): boolean {
  const { digestOf, memory } = project.files;
  return stillHolds(reads, digestOf) && stillHolds(gems, memory.askOfGems);
}

function stillHolds(
  answers: Record<string, string> | undefined,
  ask: (question: string) => string,
): boolean {
  for (const question in answers) if (ask(question) !== answers[question]) return false;
  return true;
}

/** True only if nothing but their paths differs. It looks no deeper than is quick. */
function areAlike(one: FileSettings, other: FileSettings): boolean {
  let name: keyof FileSettings["options"];
  for (name in one.options) {
    const mine = one.options[name];
    const theirs = other.options[name];
    if (mine !== theirs && name !== "path" && !(isEmptyList(mine) && isEmptyList(theirs)))
      return false;
  }
  return one.project === other.project;
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function digestsOf(plugins: readonly Plugin[]): string[] {
  return plugins.map((plugin) => plugin.digest);
}
