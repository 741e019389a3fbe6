import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { didYouMean } from "../lint/suggest.js";
import { UserError } from "../project/errors.js";
import { FLAGS, type Arguments } from "./flags.js";

const FLAGS_BY_NAME = new Map(FLAGS.flatMap((flag) => flag.names.map((name) => [name, flag])));

const AT_ODDS = [
  ["stdin", "staged"],
  ["stdin", "changed"],
  ["stdin", "watch"],
  ["staged", "changed"],
  ["staged", "watch"],
] as const;

export function parseArguments(argv: readonly string[], cwd: string): Arguments {
  const args: Arguments = { command: "check", paths: [], reports: [], only: [], except: [] };
  // Git passes a file's name as it is, even one that starts with a dash.
  if (argv[0] === "--merge-driver") return { ...args, command: "merge", paths: argv.slice(1) };
  const tokens = tokenize(argv);
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    if (token.kind === "positional") args.paths.push(token.value);
    if (token.kind !== "option") continue;

    const { rawName: name, inlineValue } = token;
    let { value } = token;
    const flag = FLAGS_BY_NAME.get(name);
    if (!flag) throw unknownFlag(name);
    if (!flag.takes && value !== undefined) throw new UserError(`${name} takes no value.`);
    if (flag.takes === "value" && (!value || (!inlineValue && value.startsWith("--")))) {
      throw new UserError(`${name} needs a value.`);
    }
    const [next] = tokens;
    if (flag.takes === "optional value" && value === undefined && next?.kind === "positional") {
      // `--changed main` names a revision, `--changed app` a directory.
      if (!existsSync(resolve(cwd, next.value))) {
        value = next.value;
        tokens.shift();
      }
    }
    flag.apply(args, value ?? "");
  }
  checkCombinations(args);
  return args.paths.length > 0 ? args : { ...args, paths: ["."] };
}

function tokenize(argv: readonly string[]): NonNullable<ReturnType<typeof parseArgs>["tokens"]> {
  const withValues = FLAGS.filter(({ takes }) => takes === "value").flatMap(({ names }) => names);
  const options = Object.fromEntries(
    withValues.map((name) => [name.replace(/^-+/, ""), { type: "string" } as const]),
  );
  return parseArgs({ args: [...argv], options, strict: false, tokens: true }).tokens;
}

function unknownFlag(name: string): UserError {
  const longNames = [...FLAGS_BY_NAME.keys()].filter((one) => one.startsWith("--"));
  const hint = didYouMean(name, longNames) || " See `standard --help`.";
  return new UserError(`There is no option ${name}.${hint}`);
}

function checkCombinations(args: Arguments): void {
  const pair = AT_ODDS.find(([one, other]) => args[one] && args[other]);
  if (pair) throw new UserError(`--${pair[0]} and --${pair[1]} cannot be used together.`);
  if (args.stdin && args.paths.length > 0) {
    throw new UserError("--stdin takes one file name, and no other paths.");
  }
  const isPartial = args.paths.length > 0 || args.stdin || args.staged || args.changed;
  if ((args.command === "todo" || args.command === "prune-todo") && isPartial) {
    const flag = args.command === "todo" ? "--generate-todo" : "--prune-todo";
    throw new UserError(`${flag} covers the whole project, so it takes no files.`);
  }
}
