import { FORMAT_NAMES } from "../../report/index.js";
import type { Arguments } from "../flags.js";
import { EXIT, type Terminal } from "../terminal.js";
import { PACKAGE_NAME, VERSION } from "../version.js";

const HELP = `Usage: standard [options] [paths]

Checks that Ruby files are formatted and break no rule. Without paths, it checks
the current directory.

Fixing
      --fix               Format, and apply the safe fixes (also -a)
      --fix-unsafely      Apply fixes that may change behaviour too (also -A)
      --diff              Show what --fix would do, and write nothing
      --exit-non-zero-on-fix
                          Fail if a file was fixed, so that you can look first
      --generate-todo     Ignore today's offenses through .standard_todo.yml
      --prune-todo        Remove its entries that silence nothing

Files
      --staged            Check what is in git's index; --fix restages
      --changed [REF]     Check the files changed since REF (default: HEAD)
  -w, --watch             Check again on each save
  -s, --stdin FILE        Check standard input as if it were FILE
      --force-exclusion   Skip ignored files even when they are named
  -L, --list-target-files List the files that would be checked
      --show-config FILE  Show FILE's settings, or why it is skipped

Rules
      --advice            List advice too, and let --fix apply it
      --no-advice         Leave advice out, as --staged does
      --only A,B          Run only these rules or departments
      --except A,B        Skip these rules or departments
      --fail-level LEVEL  Fail from info, refactor, convention, warning or error
      --list-rules        List all rules; also with --format json
      --explain RULE      Say what a rule asks and why, or list a department
      --print-tree FILE   Show the syntax tree that rules see; also with --stdin

Output
  -f, --format NAME       May be given more than once; the names are below
  -o, --out FILE          Write the format before it to a file
      --stderr            Report on standard error
      --[no-]color

Setup
      --init              Import other tools' settings; add the plugin and a hook
      --merge-driver %O %A %B %P
                          For git: merge a branch from before the switch
      --lsp               Start the language server
  -c, --config FILE       Use this file in place of .standard.yml
      --cache false       Neither read nor write the cache
      --no-parallel       Use one thread
  -v, --version           (-V for details)

Formats:
${FORMAT_NAMES.join(", ").replace(/(.{1,76})(?: |$)/g, "  $1\n")}
Exit code: 0 when clean, 1 for offenses, 2 for an error.
`;

export function printHelp(_: Arguments, { stdout }: Terminal): number {
  stdout.write(HELP);
  return EXIT.clean;
}

export async function printVersion({ verbose }: Arguments, { stdout }: Terminal): Promise<number> {
  if (verbose) {
    const prettier = await import("prettier");
    const node = `Node ${process.versions.node} (${process.platform} ${process.arch})`;
    stdout.write(`${PACKAGE_NAME} ${VERSION}\nPrettier ${prettier.version}\n${node}\n`);
  } else {
    stdout.write(`${VERSION}\n`);
  }
  return EXIT.clean;
}
