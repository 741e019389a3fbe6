// One file of the cache: a seal, an index on one line, and then the results, which are not parsed
// until they are asked for.
import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { replaceFile } from "../project/disk.js";
import type { Stamp } from "./content.js";

/** Set by the build. Unbuilt source may have been edited, so it trusts only its own process. */
declare const BUILD_DIGEST: string | undefined;
const BUILD = typeof BUILD_DIGEST === "string" ? BUILD_DIGEST : randomUUID();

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

/** Null if it is missing, damaged, or written by another build. */
export function readShard(file: string): Shard | null {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return null;
  }
  const start = bytes.indexOf("\n") + 1;
  if (bytes.toString("latin1", 0, start) !== sealOf(bytes.subarray(start))) return null;
  let end = bytes.indexOf("\n", start) + 1;
  const [home, entries] = JSON.parse(bytes.toString("utf8", start, end)) as Index;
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
  const body = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...parts]);
  replaceFile(file, Buffer.concat([Buffer.from(sealOf(body)), body]));
}

function sealOf(body: Buffer): string {
  return `${createHash("sha1").update(BUILD).update(body).digest("base64url")}\n`;
}
