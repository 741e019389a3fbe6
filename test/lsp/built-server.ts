import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { builtCommand } from "../cli/built.js";
import { Sandbox } from "../cli/sandbox.js";
import { Editor } from "./editor.js";

/** A real process of the built server, in a project made of `files`. */
export async function startServer(files = {}, ...args) {
  const { root, env } = new Sandbox({ Gemfile: "", ...files });
  const child = spawn(process.execPath, [await builtCommand(), "--lsp", ...args], {
    cwd: root,
    env,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const editor = new Editor(root, createMessageConnection(child.stdout, child.stdin));
  const params = { rootUri: pathToFileURL(root).href, capabilities: {} };
  return {
    editor,
    exited: once(child, "exit").then(([code]) => code),
    initialize: (initializationOptions) =>
      editor.client.sendRequest("initialize", { ...params, initializationOptions }),
  };
}
