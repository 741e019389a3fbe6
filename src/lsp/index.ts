import { Console } from "node:console";
import { createConnection } from "vscode-languageserver/node";
import { LoadedModules } from "../project/modules.js";
import { connectInTurn } from "./lifecycle.js";
import { serve } from "./server.js";
import { Threads } from "./threads.js";

/** Serves an editor on stdin and stdout, and ends the process when the editor leaves. */
export function startServer({ version }: { version: string }): void {
  // What a team's rule or a Prettier config logs must stay out of the protocol's stream.
  globalThis.console = new Console(process.stderr);
  const connection = connectInTurn((options) =>
    createConnection(process.stdin, process.stdout, options),
  );
  serve(connection, version, {
    modules: new LoadedModules(console.warn),
    threads: new Threads(new URL("lsp-thread.js", import.meta.url)),
  });
}
