import { UserError } from "../project/errors.js";
import { parseArguments } from "./arguments.js";
import { runCheck } from "./check/command.js";
import type { Arguments, Command } from "./flags.js";
import { EXIT, warn, type Terminal } from "./terminal.js";
import { VERSION } from "./version.js";

type Handler = (args: Arguments, terminal: Terminal) => Promise<number> | number;

/** All but the plain check are loaded on demand. */
const COMMANDS: Record<Command, (args: Arguments) => Promise<Handler>> = {
  check: async ({ watch }) => (watch ? (await import("./watch/command.js")).watch : runCheck),
  todo: async () => (await import("./todo/generate.js")).generateTodo,
  "prune-todo": async () => (await import("./todo/prune.js")).pruneTodo,
  "list-files": async () => (await import("./commands/list-files.js")).listFiles,
  "show-config": async () => (await import("./commands/show-config.js")).showConfig,
  "list-rules": async () => (await import("./commands/rules.js")).listRules,
  explain: async () => (await import("./commands/rules.js")).explain,
  "print-tree": async () => (await import("./commands/print-tree.js")).printTree,
  init: async () => (await import("./init/command.js")).init,
  merge: async () => (await import("./merge/command.js")).mergeDriver,
  help: async () => (await import("./commands/help.js")).printHelp,
  version: async () => (await import("./commands/help.js")).printVersion,
  lsp: async () => serve,
};

/** Runs a command line and gives its exit code. */
export async function main(argv: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const args = parseArguments(argv, terminal.cwd);
    const handler = await COMMANDS[args.command](args);
    return await handler(args, terminal);
  } catch (error) {
    if (error instanceof UserError) {
      warn(terminal, error.message);
    } else {
      warn(terminal, "This is a bug in standard. Please report it, with what follows.");
      terminal.stderr.write(`${error instanceof Error ? error.stack : String(error)}\n`);
    }
    return EXIT.error;
  }
}

/** The server keeps the process alive, and ends it when the editor says so. */
async function serve(): Promise<number> {
  (await import("../lsp/index.js")).startServer({ version: VERSION });
  return EXIT.clean;
}
