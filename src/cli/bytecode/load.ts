import { existsSync, readFileSync } from "node:fs";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { CachedBytecode } from "./cache.js";
import { bytecodeName, compileWhole } from "./compile.js";

/**
 * A script of the build, from bytecode that this very Node made: the user's cached copy, or else the
 * one beside the script. Where there is neither, it is compiled, and cached for the next run.
 */
export function loadScript(name: string, base: string): Script {
  const url = new URL(`${name}.js`, base);
  const source = readFileSync(url).toString("latin1");
  const compile = (cachedData?: Buffer): Script =>
    new Script(source, { filename: url.href, cachedData });

  const cached = attempt(() => new CachedBytecode(name));
  const bytecode = attempt(() => cached?.read()) ?? attempt(() => readShipped(name, base));
  const loaded = bytecode && compile(bytecode);
  if (loaded && !loaded.cachedDataRejected) return loaded;

  // V8's flags are the whole process's, so only the main thread sets them. It loads a script first.
  if (!isMainThread || !attempt(() => cached?.prepare())) return loaded ?? compile();
  const script = compileWhole(name, source);
  attempt(() => cached?.write(script.createCachedData()));
  return script;
}

function readShipped(name: string, base: string): Buffer | null {
  const file = new URL(bytecodeName(name), base);
  return existsSync(file) ? readFileSync(file) : null;
}

/** No home, a read-only disk or a full one costs speed and nothing else. */
function attempt<Result>(step: () => Result): Result | null {
  try {
    return step();
  } catch {
    return null;
  }
}
