import { homedir } from "node:os";
import { dirname } from "node:path";
import { EventEmitter, Uri, workspace, type LogOutputChannel, type WorkspaceFolder } from "vscode";
import { ErrorCodes, ResponseError } from "vscode-languageclient/node";
import { findDependency, locateCopy, type Dependency } from "../../src/lsp/project-copy.js";
import type { Requests } from "../../src/lsp/protocol.js";
import { Client } from "./client.js";
import { SECTION } from "./names.js";

/** What the documents of one server have in common. */
interface Home {
  key: string;
  folder: WorkspaceFolder | undefined;
  dependency: Dependency | null;
}

export interface Server {
  client: Client;
  script: string;
  origin: Dependency["kind"] | "extension";
  /** Why the copy that the project asks for is not the one in use. */
  obstacle: string | null;
}

/** One server for each workspace folder, and for each copy within it. Each starts when first needed. */
export class Servers {
  private readonly changes = new EventEmitter<void>();
  /** A server has started or stopped, or has checked a document. */
  readonly onChange = this.changes.event;
  private readonly homes = new Map<string, Home>();
  private readonly servers = new Map<string, Promise<Server>>();

  constructor(
    private readonly carriedScript: string,
    private readonly log: LogOutputChannel,
  ) {}

  of(document: Uri): Promise<Server> {
    return this.at(this.homeOf(document));
  }

  /** The extension's own copy answers for a project's that is too old to know the request. */
  async ask<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
  ): Promise<Requests[Method]["result"]> {
    const home = this.homeOf(Uri.parse(params.uri));
    try {
      return await (await this.at(home)).client.sendRequest(method, params);
    } catch (error) {
      if (!(error instanceof ResponseError && error.code === ErrorCodes.MethodNotFound))
        throw error;
      return (await this.at(homeAt(home.folder, null))).client.sendRequest(method, params);
    }
  }

  async stop(): Promise<void> {
    const running = [...this.servers.values()];
    this.servers.clear();
    this.homes.clear();
    await Promise.allSettled(running.map(async (server) => (await server).client.dispose()));
  }

  private homeOf(document: Uri): Home {
    const known = this.homes.get(document.toString());
    if (known) return known;
    const isFile = document.scheme === "file";
    const folder = isFile
      ? workspace.getWorkspaceFolder(document)
      : workspace.workspaceFolders?.[0];
    const directory = isFile ? dirname(document.fsPath) : folder?.uri.fsPath;
    const home = homeAt(folder, directory ? findDependency(directory) : null);
    this.homes.set(document.toString(), home);
    return home;
  }

  private at(home: Home): Promise<Server> {
    const server = this.servers.get(home.key) ?? this.start(home);
    this.servers.set(home.key, server);
    return server;
  }

  private async start(home: Home): Promise<Server> {
    const { dependency } = home;
    const place = { untrusted: !workspace.isTrusted, env: process.env };
    const copy = dependency && (await locateCopy(dependency, place));
    let obstacle = copy && "obstacle" in copy ? copy.obstacle : null;
    if (copy && "script" in copy) {
      try {
        return await this.run(home, { ...copy, origin: dependency.kind, obstacle: null });
      } catch {
        obstacle = `The project's copy, ${copy.script}, did not start. The log may say why.`;
      }
    }
    if (obstacle) this.log.warn(obstacle);
    return this.run(home, { script: this.carriedScript, origin: "extension", obstacle });
  }

  private async run(home: Home, copy: Omit<Server, "client">): Promise<Server> {
    const { key, folder, dependency } = home;
    const cwd = folder?.uri.fsPath ?? dependency?.directory ?? homedir();
    const settings = workspace.getConfiguration(SECTION, folder);
    const where = settings.get("fixOnSave");
    const client = new Client({
      script: copy.script,
      folder,
      cwd,
      options: {
        untrusted: !workspace.isTrusted,
        metrics: settings.get("metrics"),
        fixOnSave:
          where === "always" || (where === "whereInstalled" && copy.origin !== "extension"),
      },
      log: this.log,
      serves: ({ uri }) => this.homeOf(uri).key === key,
      onDiagnostics: () => this.changes.fire(),
    });
    client.onDidChangeState(() => this.changes.fire());
    this.log.info(`Starting ${copy.script} in ${cwd}`);
    await client.start();
    return { ...copy, client };
  }
}

function homeAt(folder: WorkspaceFolder | undefined, dependency: Dependency | null): Home {
  return { key: JSON.stringify([folder?.uri.toString(), dependency]), folder, dependency };
}
