import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../build/compile.js";
import { TARBALL_NAME } from "../package/tarball.js";

const MESSY = "puts   'hi' if name == nil\n";
const FIXED = 'puts "hi" if name.nil?\n';

/** A user's repository. Its commands find us as `$TARBALL`, in `vendor/`, or as `$URL#$COMMIT`. */
export class Project {
  readonly home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "standard-install-")));
  private readonly root = join(this.home, "shop");
  private readonly env: NodeJS.ProcessEnv = {
    ...userEnvironment(),
    TARBALL: `./vendor/${TARBALL_NAME}`,
    URL: pathToFileURL(ROOT).href.replace(/\/$/, ""),
    COMMIT: execSync("git rev-parse HEAD", { cwd: ROOT }).toString().trim(),
    XDG_CACHE_HOME: join(this.home, "cache"),
    YARN_ENABLE_TELEMETRY: "0",
    YARN_NPM_REGISTRY_SERVER: execSync("npm config get registry").toString().trim(),
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };

  constructor() {
    this.write("package.json", '{ "name": "shop", "private": true }\n');
    this.write(`vendor/${TARBALL_NAME}`, fs.readFileSync(join(ROOT, "pkg", TARBALL_NAME)));
    this.run("git init && git config user.name Test && git config user.email test@example.com");
  }

  /** Puts a folder first on the PATH. */
  use(directory: string): void {
    this.env.PATH = directory + delimiter + this.env.PATH;
  }

  /** Gives what a line of shell printed, and throws that if it ends with another status. */
  run(line: string, status = 0): string {
    const result = spawnSync(line, { cwd: this.root, env: this.env, shell: true });
    const output = `${result.stdout}${result.stderr}`;
    assert(result.status === status, `${line}: ${result.status ?? result.signal}\n${output}`);
    return output;
  }

  write(name: string, content: string | Buffer): void {
    fs.mkdirSync(dirname(join(this.root, name)), { recursive: true });
    fs.writeFileSync(join(this.root, name), content);
  }

  read(name: string): string {
    return fs.readFileSync(join(this.root, name), "utf8");
  }

  expectFix(command: string): void {
    this.write("order.rb", MESSY);
    this.run(`${command} --fix`);
    assert.equal(this.read("order.rb"), FIXED);
  }

  expectFixOnCommit(): void {
    this.write("cart.rb", MESSY);
    this.run("git add cart.rb && git commit --message=Add");
    assert.equal(this.run("git show HEAD:cart.rb"), FIXED);
  }

  expectPrettier(command: string): void {
    this.write("invoice.rb", MESSY);
    assert.match(this.run(`${command} --check invoice.rb`, 1), /Code style issues/);
    this.run(`${command} --write invoice.rb && ${command} --check invoice.rb .prettier*`);
  }

  remove(): void {
    fs.rmSync(this.home, { recursive: true, force: true });
  }
}

/** Without what `npm run` adds, which would lead a command back to this repository. */
function userEnvironment(): NodeJS.ProcessEnv {
  const added = /^npm_(?!config_)|^npm_config_(\w*prefix|user_agent|loglevel)$|^(NODE|INIT_CWD)$/;
  const kept = Object.entries(process.env).filter(([name]) => !added.test(name));
  const path = process.env.PATH?.split(delimiter).filter((one) => !one.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: path?.join(delimiter) };
}
