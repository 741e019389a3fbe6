import { printable } from "../../report/index.js";
import { Session } from "../check/session.js";
import { findSources } from "../check/sources.js";
import type { Arguments } from "../flags.js";
import { EXIT, type Terminal } from "../terminal.js";

export async function listFiles(args: Arguments, terminal: Terminal): Promise<number> {
  const session = await Session.open(args, terminal);
  const sources = await findSources(session);
  terminal.stdout.write(sources.map(({ file }) => `${printable(session.show(file))}\n`).join(""));
  return session.hasErrors ? EXIT.error : EXIT.clean;
}
