// code-server is VS Code's own code, served to a browser. It is fetched once into node_modules/.cache.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../build/compile.js";
import { nodeDirectory } from "../installs/tools.js";

const VERSION = "4.139.1";
const NODE_VERSION = "24";
const PREFIX = join(ROOT, "node_modules/.cache", `code-server-${VERSION}`);
const PACKAGE = join(PREFIX, "node_modules/code-server");

/** VS Code with a home, settings and extensions of its own. */
export class CodeServer {
  private readonly node = join(nodeDirectory(NODE_VERSION), "node");

  constructor(private readonly home: string) {
    fetchCodeServer();
  }

  install(vsix: string): void {
    const args = this.argumentsWith("--install-extension", vsix);
    execFileSync(this.node, args, { env: this.env, stdio: "pipe" });
  }

  /** Serves this machine alone, for as long as `use` runs. */
  async serve(asksForTrust: boolean, use: (url: string) => Promise<void>): Promise<void> {
    const args = this.argumentsWith(
      ...["--auth", "none", "--bind-addr", "127.0.0.1:0"],
      ...["--disable-telemetry", "--disable-update-check", "--ignore-last-opened"],
      ...(asksForTrust ? [] : ["--disable-workspace-trust"]),
    );
    // In a group of its own, so that its extension hosts end with it.
    const child = spawn(this.node, args, {
      env: this.env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const exited = once(child, "exit");
    const stop = (): void => {
      if (child.pid && child.exitCode === null) process.kill(-child.pid, "SIGKILL");
    };
    process.once("exit", stop);
    try {
      for await (const line of createInterface(child.stdout)) {
        const url = /listening on (http:\S+)/.exec(line)?.[1];
        if (url) return await use(url);
      }
      throw new Error("code-server did not start.");
    } finally {
      process.off("exit", stop);
      stop();
      await exited;
    }
  }

  writeSettings(settings: object): void {
    const folder = join(this.home, "data/User");
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "settings.json"), JSON.stringify(settings));
  }

  private get env(): NodeJS.ProcessEnv {
    return { PATH: process.env.PATH, HOME: this.home, EXTENSIONS_GALLERY: "{}" };
  }

  private argumentsWith(...more: string[]): string[] {
    return [
      join(PACKAGE, "out/node/entry.js"),
      ...["--user-data-dir", join(this.home, "data")],
      ...["--extensions-dir", join(this.home, "extensions")],
      ...more,
    ];
  }
}

/** Without their scripts, which would compile the native modules that we can do without. */
function fetchCodeServer(): void {
  const mark = join(PREFIX, "complete");
  if (existsSync(mark)) return;
  const install = (prefix: string, ...args: string[]): void => {
    const flags = ["--prefix", prefix, "--ignore-scripts", "--no-audit"];
    execFileSync("npm", ["install", ...flags, ...args], { stdio: "pipe" });
  };
  mkdirSync(PREFIX, { recursive: true });
  install(PREFIX, `code-server@${VERSION}`);
  install(join(PACKAGE, "lib/vscode"), "--omit=dev");
  writeFileSync(mark, "");
}
