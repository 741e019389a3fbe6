// The first line of a file in the cache vouches for the rest, and for the build that wrote it.
import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { replaceFile } from "../project/disk.js";

/** Set by the build. Unbuilt source may have been edited, so it trusts only its own process. */
declare const BUILD_DIGEST: string | undefined;
const BUILD = typeof BUILD_DIGEST === "string" ? BUILD_DIGEST : randomUUID();

/** Null if it is missing or damaged, or was written by another build or under another key. */
export function readSealed(file: string, key = ""): Buffer | null {
  try {
    const bytes = readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const body = bytes.subarray(start);
    return bytes.toString("latin1", 0, start) === sealOf(body, key) ? body : null;
  } catch {
    return null;
  }
}

export function writeSealed(file: string, body: Buffer, key = ""): void {
  replaceFile(file, Buffer.concat([Buffer.from(sealOf(body, key)), body]));
}

function sealOf(body: Buffer, key: string): string {
  return `${createHash("sha1").update(`${BUILD}${key}\0`).update(body).digest("base64url")}\n`;
}
