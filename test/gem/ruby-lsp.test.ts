import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createMessageConnection } from "vscode-languageserver/node";
import { Editor, range } from "../lsp/editor.js";
import { testWithRuby } from "../ruby.js";
import { bundledProject, RULE_BY_NAME } from "./bundle.js";

const test = testWithRuby("ruby-lsp");
const PATIENTLY = { timeout: 100_000 };

/** An editor that talks to the real Ruby LSP. */
class RubyLspEditor extends Editor {
  static async start(files, initializationOptions, capabilities = {}) {
    // Ruby LSP would index every gem of the bundle.
    const indexing = { excludedGems: ["prism", "rbs", "ruby-lsp"], excludedPatterns: ["**/*.rb"] };
    const { root, env } = await bundledProject(files, ["ruby-lsp"]);
    const server = spawn("bundle", ["exec", "ruby-lsp"], { cwd: root, env, stdio: "pipe" });
    onTestFinished(() => void server.kill("SIGKILL"));
    server.stderr.pipe(process.stderr);
    const editor = new RubyLspEditor(root, createMessageConnection(server.stdout, server.stdin));
    editor.server = server;
    await editor.client.sendRequest("initialize", {
      workspaceFolders: [{ uri: pathToFileURL(root).href, name: "project" }],
      capabilities,
      initializationOptions: { indexing, ...initializationOptions },
    });
    await editor.client.sendNotification("initialized", {});
    return editor;
  }

  /** The ids of the processes that the add-on has started. */
  get children() {
    const lines = String(execFileSync("ps", ["-A", "-o", "ppid=,pid=,args="])).split("\n");
    return lines
      .map((line) => line.trim().split(/\s+/))
      .filter(([parent, ...rest]) => Number(parent) === this.server.pid && rest.includes("--lsp"))
      .map(([, id]) => Number(id));
  }

  async open(text, path) {
    void super.open(text, path);
    // Ruby LSP reads a request before it has acted on the notification that came first.
    await this.client.sendRequest("rubyLsp/workspace/addons");
    return this.diagnostics();
  }

  async diagnostics() {
    return (await this.request("diagnostic")).items.filter(({ source }) => source === "standard");
  }

  async quickFixesOf(diagnostic) {
    const params = { range: range(0, 0), context: { diagnostics: [diagnostic] } };
    const actions = await this.request("codeAction", params);
    return Object.fromEntries(actions.map(({ title, edit }) => [title, edit.documentChanges[0]]));
  }

  async formatted(selection) {
    const options = { tabSize: 2, insertSpaces: true };
    const edits = selection
      ? await this.request("rangeFormatting", { range: selection, options })
      : await this.request("formatting", { options });
    return TextDocument.applyEdits(this.document, edits ?? []);
  }
}

test("Ruby LSP gets diagnostics, fixes and formatting, from one server that is restarted", async () => {
  const settings = { formatter: "standard-prettier", linters: ["standard-prettier"] };
  const editor = await RubyLspEditor.start(RULE_BY_NAME, settings);

  const [comparison, sleep] = await editor.open('puts "é😀", name == nil\nsleep\n');
  expect(comparison).toMatchObject({ code: "Style/NilComparison", range: range(0, 17, 0, 19) });
  expect(sleep).toMatchObject({ code: "Team/NoSleep", message: "Wake up." });
  const fixes = await editor.quickFixesOf(comparison);
  expect(Object.keys(fixes)).toEqual([
    "Fix Style/NilComparison",
    "Disable Style/NilComparison for this line",
  ]);
  const { edits } = fixes["Fix Style/NilComparison"];
  expect(editor.textAfter(edits)).toBe('puts "é😀", name.nil?\nsleep\n');
  const [first] = editor.children;

  // By itself, the selected `size -1` would be a call with an argument.
  await editor.open("size  = 3\nputs   'é', <<~A\n  text\nA\nsize -1\n", "b.rb");
  expect(await editor.formatted()).toBe('size = 3\nputs "é", <<~A\n  text\nA\nsize - 1\n');
  expect(await editor.formatted(range(4, 0, 4, 7))).toBe(
    "size  = 3\nputs   'é', <<~A\n  text\nA\nsize - 1\n",
  );
  expect(editor.children).toEqual([first]);

  process.kill(first, "SIGKILL");
  expect(await editor.formatted()).toMatch(/^size = 3\n/);
  const [second, ...others] = editor.children;
  expect([second === first, others]).toEqual([false, []]);
  expect(editor.received["window/showMessage"]).toBeUndefined();

  await editor.client.sendRequest("shutdown");
  expect(() => process.kill(second, 0)).toThrow("ESRCH");
  await editor.client.sendNotification("exit");
  await once(editor.server, "exit");
});

test("under the id `standard`, it counts bytes if asked to, and follows the settings", async () => {
  const addonSettings = { "standard-prettier": { fixOnSave: true } };
  const editor = await RubyLspEditor.start(
    RULE_BY_NAME,
    { formatter: "standard", linters: ["standard"], addonSettings },
    {
      general: { positionEncodings: ["utf-8"] },
      workspace: {
        didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
        diagnostics: { refreshSupport: true },
      },
    },
  );
  const [comparison] = await editor.open('puts "é😀", name == nil\nsleep\n');
  expect(comparison.range).toEqual(range(0, 20, 0, 22));
  expect(await editor.formatted()).toBe('puts "é😀", name.nil?\nsleep\n');
  expect(JSON.stringify(editor.received["client/registerCapability"])).toContain('"**/*"');

  const change = async (path, text) => {
    editor.received["workspace/diagnostic/refresh"] = undefined;
    editor.write(path, text);
    const changes = [{ uri: editor.uriOf(path), type: 2 }];
    await editor.client.sendNotification("workspace/didChangeWatchedFiles", { changes });
    const refreshes = () => editor.received["workspace/diagnostic/refresh"];
    await vi.waitUntil(refreshes, PATIENTLY);
    return (await editor.diagnostics()).map(({ message }) => message);
  };
  const rule = RULE_BY_NAME["lint/no-sleep.mjs"].replace("Wake up.", "Get up.");
  expect(await change("lint/no-sleep.mjs", rule)).toContain("Get up.");
  expect(await change(".standard.yml", "ignore: [")).toEqual([]);
  expect(editor.received["window/showMessage"]).toMatchObject([
    { message: expect.stringContaining(".standard.yml") },
  ]);
});
