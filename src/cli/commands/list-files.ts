import { printable } from "../../report/index.js";
import { findInputs } from "../check/find-inputs.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, type Terminal } from "../terminal.js";

export async function listFiles(args: Arguments, terminal: Terminal): Promise<number> {
  const invocation = await Invocation.open(args, terminal);
  const inputs = await findInputs(invocation);
  terminal.stdout.write(inputs.map(({ file }) => `${printable(invocation.show(file))}\n`).join(""));
  return invocation.hasErrors ? EXIT.error : EXIT.clean;
}
