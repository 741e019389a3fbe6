import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { main } from "../../src/cli/main.js";

export const CLEAN = 'puts "hi"\n';
/** Becomes CLEAN. */
export const MESSY = "puts   'hi'\n";
/** Style/NilComparison, which has a safe fix. */
export const FIXABLE = "puts value == nil\n";
/** Lint/DuplicateHashKey, which has no fix. */
export const UNFIXABLE = "puts({ a: 1, a: 2 })\n";

/** Standard error after a fix that has nothing else to say. */
export const ONLY_FIXES = expect.stringMatching(/^(standard: Fixed .*\n)*$/);

/** A temporary project, with a home and a cache of its own, that lasts for one test. */
export class Sandbox {
  constructor(files = {}) {
    this.home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "standard-test-")));
    this.root = join(this.home, "my project");
    this.env = {
      PATH: process.env.PATH,
      HOME: this.home,
      XDG_CACHE_HOME: join(this.home, "cache"),
      GIT_CONFIG_NOSYSTEM: "1",
    };
    fs.mkdirSync(this.root);
    this.write(files);
    onTestFinished(() => fs.rmSync(this.home, { recursive: true, force: true }));
  }

  /** With `files` committed. */
  static repository(files = {}) {
    const sandbox = new Sandbox(files);
    sandbox.git("init", "--quiet", "--initial-branch=main");
    sandbox.git("config", "user.name", "Test");
    sandbox.git("config", "user.email", "test@example.com");
    sandbox.git("add", ".");
    sandbox.git("commit", "--quiet", "--allow-empty", "--message=Start");
    return sandbox;
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  read(name, encoding = "utf8") {
    return fs.readFileSync(this.path(name), encoding);
  }

  git(...args) {
    return execFileSync("git", args, {
      cwd: this.root,
      env: this.env,
      encoding: "utf8",
      stdio: "pipe",
    });
  }

  /** Runs the command in this process. `line` is split at spaces, unless it is a list. */
  async run(line = "", { stdin = "", cwd = ".", ...overrides } = {}) {
    const [stdout, stderr] = [[], []];
    const code = await main(Array.isArray(line) ? line : line.split(" ").filter(Boolean), {
      cwd: this.path(cwd),
      env: this.env,
      readStdin: async () => Buffer.from(stdin),
      stdout: { write: (chunk) => stdout.push(Buffer.from(chunk)) },
      stderr: { write: (chunk) => stderr.push(Buffer.from(chunk)) },
      ...overrides,
    });
    return {
      code,
      stdout: Buffer.concat(stdout).toString(),
      stderr: Buffer.concat(stderr).toString(),
    };
  }

  /** The files that a run would check. */
  async targets(line = "", options) {
    const { stdout } = await this.run(`--list-target-files ${line}`, options);
    return stdout.split("\n").filter(Boolean);
  }

  /** What a run reports, each as "path Rule/Name". */
  async offenses(line = "", options) {
    const { files } = JSON.parse((await this.run(`--format json ${line}`, options)).stdout);
    return files.flatMap(({ path, offenses }) => offenses.map((one) => `${path} ${one.cop_name}`));
  }
}

export function filesWith(content, ...names) {
  return Object.fromEntries(names.map((name) => [name, content]));
}

/** A module with one rule, which reports each call of `method`. */
export function teamRule(method, report = 'report(call, "Do not.")') {
  return `export default {
    name: "Team/Banned", tier: "gate", why: "We agreed.", bad: "${method}", good: "other",
    calls: { ${method}(call, { report, files }) { ${report}; } },
  };`;
}
