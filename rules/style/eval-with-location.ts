import {
  defineRule,
  findAll,
  insertAfter,
  isCall,
  isInteger,
  isKernelCall,
  isKind,
  isSafeNavigation,
  isSourceKeyword,
  onCalls,
  plainArguments,
  replace,
  STRING_KINDS,
  unsafe,
  VARIABLE_KINDS,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const PLACE_READERS = /\b(?:__FILE__|__LINE__|__dir__|require_relative)\b/;

export default defineRule({
  name: "Style/EvalWithLocation",
  tier: "gate",
  fix: "safe",
  rewrites: ["+", "-", "literal", "binding"],
  why: "Without the right file and line, a backtrace through evaluated code points nowhere.",
  bad: "class_eval <<~RUBY\n  def #{name} = @#{name}\nRUBY",
  good: "class_eval <<~RUBY, __FILE__, __LINE__ + 1\n  def #{name} = @#{name}\nRUBY",
  differs:
    "There is no fix for a splat, which may hold the location. A `&block` is not taken for the file.",
  fixSafety:
    "Adding the place changes backtraces and `source_location`; it is unsafe when the text of the code has `__FILE__`, `__LINE__`, `__dir__` or `require_relative`, and assumes that interpolated code has none. Replacing a file, or a line that is not counted from `__LINE__`, is unsafe.",
  calls: onCalls(["eval", "class_eval", "module_eval", "instance_eval"], (call, context) => {
    const list = plainArguments(call);
    const [code] = list;
    if (!isKind(code, STRING_KINDS) || isSafeNavigation(call)) return;
    const isEval = call.method === "eval";
    if (isEval && !isKernelCall(call, "eval")) return;

    const { report, lines } = context;
    const [file, line] = list.slice(isEval ? 2 : 1);
    const firstLine = lines.lineOf((code.kind === "heredoc" ? code.content : code).start);
    const canFix = !list.some(({ kind }) => kind === "splat");
    if (file && !isSourceKeyword(file, "__FILE__")) {
      // The code may rely on the file that it was given, as `require_relative` does.
      report(file, "Pass `__FILE__`.", canFix ? unsafe(replace(file, "__FILE__")) : null);
    }
    if (line) return checkLine(line, firstLine - lines.lineOf(line.start), context);

    const last = list.at(-1) ?? code;
    const missing = `${file ? "" : ", __FILE__"}, ${lineSource(firstLine - lines.lineOf(last.end))}`;
    const lacksBinding = isEval && list.length === 1;
    const message = `A backtrace needs the code's place. Add \`__FILE__, __LINE__\`${lacksBinding ? " after a binding" : ""}.`;
    report(
      withoutBlock(call),
      message,
      canFix && !lacksBinding ? unsafe(insertAfter(last, missing), asksForPlace(code)) : null,
    );
  }),
});

function checkLine(line: Node, distance: number, { report }: Context): void {
  const isSum = isCall(line, "+");
  const isComputed =
    isKind(line, VARIABLE_KINDS) ||
    (!isSum && isCall(line, null, { safeNavigation: false, block: false }));
  if (isComputed) return;
  const terms = isSum ? line.children : [line];
  const isRelative = terms.some((term) => isSourceKeyword(term, "__LINE__"));
  if (isRelative && (distance === 0 ? !isSum : terms.some((term) => isInteger(term, distance)))) {
    return;
  }
  const expected = lineSource(distance);
  report(line, `The code starts at \`${expected}\`.`, unsafe(replace(line, expected), !isRelative));
}

function lineSource(distance: number): string {
  return distance === 0 ? "__LINE__" : `__LINE__ ${distance > 0 ? "+" : "-"} ${Math.abs(distance)}`;
}

function asksForPlace(code: Node): boolean {
  return findAll(code, ["text"]).some(({ raw }) => PLACE_READERS.test(raw));
}
