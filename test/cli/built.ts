import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, ROOT, writeBundle } from "../../scripts/build/bundle.js";

let building;

/** The command's file in a fresh build, apart from dist/, which the package test replaces. */
export function builtCommand() {
  return (building ??= bundle().then((files) => {
    const name = `standard-test-${process.env.VITEST_POOL_ID}`;
    const directory = join(ROOT, "node_modules/.cache", name);
    rmSync(directory, { recursive: true, force: true });
    mkdirSync(directory, { recursive: true });
    writeBundle(new Map([...files, ["package.json", '{ "type": "module" }']]), directory);
    return join(directory, "standard.js");
  }));
}
