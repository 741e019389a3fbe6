import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { digest } from "../../project/disk.js";

let build: string | undefined;

/**
 * V8 takes the bytecode of another Node with the same V8, and then crashes. So the name tells apart
 * patch releases, and also two builds of one release, such as Debian's and Electron's.
 */
export function bytecodeName(script: string): string {
  const { version, platform, arch, versions, config, execPath } = process;
  build ??= digest(JSON.stringify([versions, config, statSync(execPath).size])).slice(0, 12);
  return `${script}.${version}-${platform}-${arch}-${build}`;
}

/** Compiles every function, and not only those that run first. */
export function compileWhole(script: string, source: string): Script {
  setFlagsFromString("--no-lazy");
  try {
    return new Script(source, { filename: `${script}.js` });
  } finally {
    // Bytecode is valid only under the flags that hold when it is taken.
    setFlagsFromString("--lazy");
  }
}
