import {
  commands,
  Disposable,
  languages,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
  type Uri,
} from "vscode";
import { PACKAGE_NAME } from "../../src/cli/version.js";
import { causeOf } from "../../src/project/errors.js";
import { registerFormatter } from "./formatter.js";
import { CARRIED_MODULES, COMMANDS, DOCUMENTS, SECTION } from "./names.js";
import { registerRulePages } from "./rule-pages.js";
import { Servers } from "./servers.js";
import { showStatus } from "./status.js";

/** An install writes one of these, and may have brought or changed the project's copy. */
const LOCKFILES =
  "**/{Gemfile.lock,gems.locked,package-lock.json,yarn.lock,pnpm-lock.yaml,bun.lock}";
const INSTALL_PAUSE_MILLISECONDS = 2000;

let running: Servers | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("Standard", { log: true });
  const script = context.asAbsolutePath(`${CARRIED_MODULES}/${PACKAGE_NAME}/dist/standard.js`);
  const servers = (running = new Servers(script, log));

  function serve(document: TextDocument): void {
    if (!languages.match(DOCUMENTS, document)) return;
    servers.of(document.uri).catch((error: unknown) => log.error(causeOf(error)));
  }

  async function restart(): Promise<void> {
    await servers.stop();
    workspace.textDocuments.forEach(serve);
  }

  context.subscriptions.push(
    log,
    commands.registerCommand(COMMANDS.restart, restart),
    commands.registerCommand(COMMANDS.showLog, () => log.show(true)),
    ...registerFormatter(servers),
    ...registerRulePages(servers),
    ...showStatus(servers),
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SECTION) && restart()),
    onDidInstall(restart),
  );
  workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function onDidInstall(listener: () => void): Disposable {
  const watcher = workspace.createFileSystemWatcher(LOCKFILES);
  let timer: NodeJS.Timeout | undefined;
  const hear = ({ path }: Uri): void => {
    if (path.includes("/node_modules/")) return;
    clearTimeout(timer);
    timer = setTimeout(listener, INSTALL_PAUSE_MILLISECONDS);
  };
  watcher.onDidCreate(hear);
  watcher.onDidChange(hear);
  watcher.onDidDelete(hear);
  return Disposable.from(watcher, { dispose: () => clearTimeout(timer) });
}
