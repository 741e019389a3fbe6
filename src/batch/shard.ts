// One file of the cache: an index on one line, and then the results, each parsed only if asked for.
import type { Stamp } from "./content.js";
import { readSealed, writeSealed } from "./sealed-file.js";

/** A result for the content with this digest. Its JSON lies in `bytes`, from `start` to `end`. */
export interface Stored {
  digest: string;
  bytes: Buffer;
  start: number;
  end: number;
}

/** What is known of a path. */
export interface History {
  /** That of the file when it had the content of the first result. */
  stamp: Stamp | null;
  /** The last used first. */
  results: Stored[];
}

export interface Shard {
  /** The folder that the paths start from. */
  home: string;
  histories: Map<string, History>;
}

type Index = [home: string, [path: string, Stamp | null, [digest: string, size: number][]][]];

export function store(digest: string, value: unknown): Stored {
  const bytes = Buffer.from(JSON.stringify(value));
  return { digest, bytes, start: 0, end: bytes.length };
}

export function load({ bytes, start, end }: Stored): unknown {
  return JSON.parse(bytes.toString("utf8", start, end));
}

export function readShard(file: string): Shard | null {
  const bytes = readSealed(file);
  if (!bytes) return null;
  let end = bytes.indexOf("\n") + 1;
  const [home, entries] = JSON.parse(bytes.toString("utf8", 0, end)) as Index;
  const histories = new Map<string, History>();
  for (const entry of entries) {
    const results = entry[2].map((one) => ({
      digest: one[0],
      bytes,
      start: end,
      end: (end += one[1]),
    }));
    histories.set(entry[0], { stamp: entry[1], results });
  }
  return { home, histories };
}

export function writeShard(file: string, { home, histories }: Shard): void {
  const index: Index = [home, []];
  const parts: Buffer[] = [];
  for (const [path, { stamp, results }] of histories) {
    index[1].push([path, stamp, results.map(({ digest, start, end }) => [digest, end - start])]);
    for (const { bytes, start, end } of results) parts.push(bytes.subarray(start, end));
  }
  writeSealed(file, Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...parts]));
}
