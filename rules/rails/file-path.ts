import {
  argumentsRange,
  defineRule,
  enclosing,
  findNode,
  hasBlock,
  isCall,
  isConstant,
  isInterpolated,
  isKind,
  isShellCommand,
  replace,
  soleStatement,
  span,
  stringSource,
  unsafe,
  VARIABLE_KINDS,
  withoutBlock,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type {
  Call,
  Heredoc,
  Interpolation,
  Node,
  StringLiteral,
  Text,
} from "../../src/syntax/index.js";
import { isPlainCall } from "./shared/cop-calls.js";
import { isRailsRoot, isTidyPath, plainStringOf } from "./shared/root-paths.js";

const MESSAGE = "Build the path with `Rails.root.join` and one string.";

/** What follows in a path is then left as it is by `Pathname#join`. */
const STARTS_WITH_NAME = /^\.?[^./\\]/;

export default defineRule({
  name: "Rails/FilePath",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  rewrites: ["join", "root", "to_s", "literal"],
  why: "One way to write a path under the application's root makes paths easy to read and to search for.",
  bad: 'File.join(Rails.root, "config", "prices.yml")',
  good: 'Rails.root.join("config/prices.yml").to_s',
  fixSafety:
    "The fix assumes that `Rails.root` is a `Pathname`. It is unsafe unless each part visibly starts with a name: `Pathname#join` resolves `..`, and starts afresh at a part that begins with `/`. A string is also unsafe if it goes on past a space, or is built while a file in `lib/` loads, when `Rails.root` may be `nil`.",
  example: { path: "app/models/export.rb" },
  differs:
    "Where the cop's fix would drop a part of the path or break a string, this one is right or absent. A string that is only a path becomes a call of `to_s`, where the cop leaves an offense of `Style/RedundantInterpolation`.",
  calls: {
    root(root, context) {
      if (!isRailsRoot(root)) return;
      for (let child: Node = root; child.parent; child = child.parent) {
        const outer: Node = child.parent;
        if (isKind(outer, ["string", "heredoc"])) checkInterpolation(outer, context);
        if (!isCall(outer, "join", { safeNavigation: false })) continue;
        if (child === outer.receiver) checkSegments(outer, context);
        else if (child !== outer.block) checkFileJoin(outer, context);
      }
    },
  },
});

/** `Rails.root.join("app", "views")`. */
function checkSegments(call: Call, { report, tree }: Context): void {
  const paths = call.arguments.map((argument) => plainStringOf(argument, tree));
  const range = argumentsRange(call);
  if (!range || paths.length < 2) return;
  if (paths.some((path) => path === null || /^\/|\/\//.test(path))) return;
  const isSafe = isRootPath(call.receiver) && paths.every(isTidyPath);
  report(withoutBlock(call), MESSAGE, unsafe(replace(range, stringSource(joined(paths))), !isSafe));
}

/** `File.join(Rails.root, "app")`. */
function checkFileJoin(call: Call, context: Context): void {
  const [first] = call.arguments;
  const { tree } = context;
  if (!isConstant(call.receiver, "File") || plainStringOf(first, tree) !== null) return;
  const isExempt = (argument: Node): boolean =>
    isKind(argument, [...VARIABLE_KINDS, "constant"]) ||
    !!plainStringOf(argument, tree)?.includes("//");
  if (call.arguments.some(isExempt)) return;
  context.report(withoutBlock(call), MESSAGE, fixFileJoin(call, context));
}

function fixFileJoin(call: Call, { text, tree }: Context): Correction {
  const [first, ...parts] = call.arguments;
  const root = rootIn(first);
  if (!root || hasBlock(call) || parts.some(({ kind }) => kind === "hash")) return null;
  if (parts.length === 0) return replace(call, `${text(root)}.to_s`);
  const paths = parts.map((part) => plainStringOf(part, tree)?.replace(/^\//, "") ?? null);
  const sources = parts.map((part, index) => {
    const path = paths[index] ?? null;
    if (path !== null) return stringSource(path);
    return part.kind === "array" ? `*${text(part)}` : text(part);
  });
  const list = paths.includes(null) ? sources.join(", ") : stringSource(joined(paths));
  const last = parts.at(-1);
  const isSafe =
    paths.slice(0, -1).every(isTidyPath) &&
    (isTidyPath(paths.at(-1) ?? null) ||
      (last?.kind === "string" && isInterpolated(last) && startsWithName(last.parts[0])));
  return unsafe(replace(call, `${text(root)}.join(${list}).to_s`), !isSafe);
}

/** `"#{Rails.root}/app"` and `"#{Rails.root.join("app")}.zip"`. */
function checkInterpolation(string: StringLiteral | Heredoc, context: Context): void {
  const { parts } = string;
  const index = parts.findIndex((part) => findNode(part, isRailsRoot));
  const [interpolation, next] = [parts[index], parts[index + 1]];
  if (interpolation?.kind !== "interpolation" || next?.kind !== "text") return;
  if (isShellCommand(string) || parts.some(copTakesForPathList)) return;
  const [path] = interpolation.body.statements;
  const isReported = next.raw.startsWith("/")
    ? isPlainCall(path, null) && !isPlainCall(path, "join", { arguments: 0 })
    : /^\.[a-z]/i.test(next.raw) && isCall(path, null, { arguments: [1, Infinity], block: false });
  if (!isReported) return;
  const fix =
    string.kind === "string" ? fixInterpolation(string, interpolation, next, context) : null;
  context.report(string, MESSAGE, fix);
}

function fixInterpolation(
  string: StringLiteral,
  interpolation: Interpolation,
  next: Text,
  context: Context,
): Correction {
  const rest = string.parts.slice(string.parts.indexOf(next));
  const isExtension = next.raw.startsWith(".");
  const moved = isExtension ? [next] : rest;
  const tail = span(next, moved.at(-1) ?? next);
  const fitsInQuotes = (part: Node): boolean =>
    part.kind === "text"
      ? !(string.open?.text === '"' ? /\n/ : /["\\\n]/).test(part.raw)
      : !findNode(part, isRailsRoot);
  const path = soleStatement(interpolation);
  if (!path || !moved.every(fitsInQuotes)) return null;
  const longer = (isExtension ? withExtension : withSubpath)(path, context.text(tail), context);
  if (!longer) return null;
  const isAll =
    string.form === "quoted" &&
    string.parent?.kind !== "concatenation" &&
    string.parts.length === moved.length + 1;
  const edit = isAll
    ? replace(string, `${longer.text}.to_s`)
    : replace(span(interpolation, tail), `#{${longer.text}}`);
  return unsafe(edit, !longer.isSafe || moved.some(goesOnAsText) || mayLackRoot(string, context));
}

/** As a command or a message does, whose rest may hold bytes that a `Pathname` refuses. */
function goesOnAsText(part: Node): boolean {
  return part.kind === "text" && /\s|\\[nt]/.test(part.raw);
}

/** `Rails.root` is `nil` while Bundler loads a library, and a string takes that in silence. */
function mayLackRoot(string: StringLiteral, { path }: Context): boolean {
  return /(?:^|\/)lib\/.*\.rb$/.test(path) && !enclosing(string, ["def", "block"]);
}

interface LongerPath {
  text: string;
  isSafe: boolean;
}

/** `tail` is source from within double quotes, and starts with a slash. */
function withSubpath(path: Node, tail: string, { text, tree }: Context): LongerPath | null {
  const subpath = tail.slice(1);
  const join = isPlainCall(path, "join") ? path : null;
  const root = rootIn(join ? join.receiver : path);
  if (!root || /^(?:\/|$)/.test(subpath) || (join && hasBlock(join))) return null;
  const parts = join?.arguments ?? [];
  return {
    text: `${text(root)}.join(${[...parts.map(text), `"${subpath}"`].join(", ")})`,
    isSafe:
      STARTS_WITH_NAME.test(subpath.replace(/#[{@$].*/s, "")) &&
      parts.every((part) => isTidyPath(plainStringOf(part, tree))),
  };
}

function withExtension(path: Node, tail: string, { text, tree }: Context): LongerPath | null {
  if (!isPlainCall(path, "join") || !isRailsRoot(path.receiver)) return null;
  const name = plainStringOf(path.arguments.at(-1), tree);
  if (name === null) return null;
  const parts = [
    ...path.arguments.slice(0, -1).map(text),
    `${stringSource(name).slice(0, -1)}${tail}"`,
  ];
  return { text: `${text(path.receiver)}.join(${parts.join(", ")})`, isSafe: isTidyPath(name) };
}

/** A colon after an interpolation or at the start of a line, as in a `PATH`. */
function copTakesForPathList(part: Node, index: number): boolean {
  return part.kind === "text" && (index > 0 ? /(?:^|\n):/ : /\n:/).test(part.raw);
}

function startsWithName(part: Node | undefined): boolean {
  return part?.kind === "text" && STARTS_WITH_NAME.test(part.raw);
}

/** The `Rails.root` that the node is, with or without `to_s`. */
function rootIn(node: Node | null | undefined): Call | null {
  const root = isPlainCall(node, "to_s", { arguments: 0 }) ? node.receiver : node;
  return isRailsRoot(root) ? root : null;
}

function isRootPath(node: Node | null): boolean {
  let path = node;
  while (isPlainCall(path, ["join", "parent"])) path = path.receiver;
  return isRailsRoot(path);
}

function joined(paths: readonly (string | null)[]): string {
  return paths.join("/").replaceAll("//", "/");
}
