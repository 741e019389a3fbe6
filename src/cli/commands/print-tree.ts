import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { describeTreeOf, loadParsersFor } from "../../batch/engine.js";
import { decode, EncodingError } from "../../project/encoding.js";
import { causeOf, UserError } from "../../project/errors.js";
import { printable } from "../../report/index.js";
import type { Arguments } from "../flags.js";
import { EXIT, type Terminal } from "../terminal.js";

export async function printTree(args: Arguments, terminal: Terminal): Promise<number> {
  const [path = ".", ...others] = args.paths;
  const name = args.stdin ?? path;
  if (name === "." || others.length > 0 || args.staged || args.changed || args.watch) {
    throw new UserError("--print-tree takes one file, or --stdin and a file name.");
  }
  const reading = args.stdin ? terminal.readStdin() : readFile(resolve(terminal.cwd, name));
  const { text } = await reading.then(decode).catch((error: unknown) => {
    const place = error instanceof EncodingError ? `Line ${error.line}: ` : "";
    throw new UserError(`${name}: ${place}${causeOf(error)}`);
  });
  await loadParsersFor({ path: name });
  const description = describeTreeOf(text, name);
  if ("problem" in description) throw new UserError(`${name}: ${description.problem}`);
  terminal.stdout.write(description.text.split("\n").map(printable).join("\n"));
  return EXIT.clean;
}
