import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../usage-error.js";

const GEMFILE = `source "https://rubygems.org"

gem "rails"
gem "sqlite3"
`;

const SKIPPED = "bundle git asset-pipeline javascript hotwire bootsnap docker rubocop brakeman ci"
  .concat(" active-storage action-text action-mailbox action-cable jbuilder system-test")
  .split(" ");

/** A new Rails app on SQLite, made with the installed gems. */
export class GeneratedApp {
  readonly root: string;

  constructor(parent: string) {
    this.root = join(parent, "depot");
    runIn(parent, "rails", ["new", "depot", "--quiet", ...SKIPPED.map((part) => `--skip-${part}`)]);
    this.write("Gemfile", GEMFILE);
    runIn(this.root, "bundle", ["install", "--local", "--quiet"]);
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.root, path)), { recursive: true });
    writeFileSync(join(this.root, path), text);
  }

  /** Runs `bin/rails` in the test environment, and returns its output. Throws if it fails. */
  rails(args: readonly string[], env: NodeJS.ProcessEnv = {}): string {
    return runIn(this.root, "bin/rails", args, { RAILS_ENV: "test", ...env });
  }
}

function runIn(
  cwd: string,
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  if (error) throw new UsageError(`${error.message}. Run \`gem install rails sqlite3\`.`);
  if (status !== 0) throw new UsageError(`${command} ${args[0]} failed:\n${stdout}${stderr}`);
  return stdout;
}
