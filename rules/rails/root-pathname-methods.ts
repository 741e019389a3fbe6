import {
  constantName,
  chainedCall,
  defineRule,
  isCall,
  isCommand,
  isListOnly,
  isTarget,
  literalText,
  onCalls,
  replace,
  soleArgument,
  span,
  stringSource,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { copParentCall, isPlainCall } from "./shared/cop-calls.js";
import { isRailsFolder } from "./shared/root-paths.js";

const words = (list: string): string[] => list.split(/\s+/);

const TESTS = words(`blockdev? chardev? directory? empty? executable? executable_real? exist? file?
  grpowned? owned? pipe? readable? readable_real? setgid? setuid? size size? socket? sticky? symlink?
  world_readable? world_writable? writable? writable_real? zero?`);

const FILE_METHODS = [
  ...TESTS,
  ...words(`atime basename binread binwrite birthtime chmod chown ctime delete dirname expand_path
    extname fnmatch fnmatch? ftype join lchmod lchown lstat mtime open read readlines readlink
    realdirpath realpath rename split stat sysopen truncate unlink utime write`),
];

/** By class, the methods that `Pathname` has too. */
const METHODS: ReadonlyMap<string, readonly string[]> = new Map([
  [
    "Dir",
    words("[] children delete each_child empty? entries exist? glob mkdir open rmdir unlink"),
  ],
  ["File", FILE_METHODS],
  ["FileTest", TESTS],
  ["FileUtils", words("chmod chown mkdir mkpath rmdir rmtree")],
  ["IO", FILE_METHODS],
]);

/** With more than one argument, either the first is no path or the others are paths too. */
const TAKE_OTHER_ARGUMENTS = words(
  "chmod chown lchmod lchown utime fnmatch fnmatch? delete unlink []",
);

export default defineRule({
  name: "Rails/RootPathnameMethods",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`Rails.root` is a `Pathname`, which can read, write and list by itself.",
  bad: 'File.read(Rails.root.join("VERSION"))',
  good: 'Rails.root.join("VERSION").read',
  fixSafety:
    "The fix is always unsafe: `glob`, `children`, `dirname` and others then give `Pathname`s instead of strings.",
  differs:
    "Where the cop's fix would drop or spread an argument, or call a method with another meaning, this one is right or absent.",
  calls: onCalls(["root", "public_path"], (folder, context) => {
    if (!isRailsFolder(folder)) return;
    const next = chainedCall(folder);
    const path = isPlainCall(next, "join") ? next : folder;
    const call = copParentCall(path);
    const owner = constantName(call?.receiver) ?? "";
    if (call?.arguments[0] !== path || !METHODS.get(owner)?.includes(call.method)) return;
    // The cop leaves an `open` whose file is at once called or passed on.
    if (call.method === "open" && copParentCall(call)) return;
    const isGlob = isCall(call, ["glob", "[]"]);
    if (isGlob && path === folder) return;
    const range = withoutBlock(call);
    const others = call.arguments.slice(1).map(context.text);
    const replacement = isGlob
      ? globText(folder, path, others, context)
      : `${pathText(path, context)}.${call.method}${others.length > 0 ? `(${others.join(", ")})` : ""}`;
    const fix = replacement && hasCounterpart(call, owner) ? replace(range, replacement) : null;
    context.report(
      range,
      `Call \`${isGlob ? "glob" : call.method}\` on the \`Pathname\` itself.`,
      fix,
    );
  }),
});

function hasCounterpart(call: Call, owner: string): boolean {
  if (isTarget(call) || (owner === "Dir" && call.method === "open")) return false;
  return (
    call.arguments.length === 1 || (owner !== "FileUtils" && !isCall(call, TAKE_OTHER_ARGUMENTS))
  );
}

function pathText(path: Call, { text }: Context): string {
  if (!isCommand(path)) return text(path);
  return `${text(span(path, path.name))}(${path.arguments.map(text).join(", ")})`;
}

function globText(
  folder: Call,
  join: Call,
  flags: readonly string[],
  context: Context,
): string | null {
  const parts = join.arguments;
  if (parts.length === 0 || parts.some((part) => isListOnly(part) || part.kind === "blockPass"))
    return null;
  const sole = soleArgument(join);
  const pattern = sole
    ? context.text(sole)
    : `"${parts.map((part) => inQuotes(part, context)).join("/")}"`;
  return `${context.text(folder)}.glob(${[pattern, ...flags].join(", ")})`;
}

/** Source that stands for the part within double quotes. */
function inQuotes(part: Node, { text }: Context): string {
  if (part.kind === "string" && part.open?.text === '"') return text(part).slice(1, -1);
  const value = literalText(part);
  return value === null ? `#{${text(part)}}` : stringSource(value).slice(1, -1);
}
