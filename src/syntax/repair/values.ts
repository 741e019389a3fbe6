import { optionalField, type Concrete } from "../concrete/node.js";
import type { Context } from "../convert/context.js";
import type { Node, Range, Token } from "../nodes/index.js";
import { retype, type StandIn } from "./stand-in.js";

// Whether `a -1` is a subtraction or a call depends on what `a` is, which the grammar does not know.
// Conversion calls these where it has the facts; each asks for a stand-in, and the text is parsed again.

const OPERATOR_OR_ARGUMENT = "-+*&/%[<?:";

/** `limit -1` subtracts if `limit` is a local, and `@limit -1` always does. */
export function repairOperatorAfterValue(call: Concrete, name: Concrete, context: Context): void {
  const list = optionalField(call, "arguments");
  const isVariable = name.type !== "identifier" && name.type !== "constant";
  if (!list || !OPERATOR_OR_ARGUMENT.includes(context.text.charAt(list.start))) return;
  if (isVariable || context.scope.isLocal(context.source(name))) {
    // `limit :a` is a call after all, unless the colon is that of a ternary.
    if (!/^:[^:]/.test(context.text.slice(list.start, list.start + 2)))
      hideAsValue(name, name.type, context.standIn);
  }
}

/** `mask&bit` is an operator: only a space before it makes `&bit` a block. */
export function repairUnspacedAmpersand(name: Concrete, context: Context): void {
  const { text, standIn } = context;
  if (text[name.end] === "&" && /[^&.=]/.test(text.charAt(name.end + 1)))
    standIn.substitute(name.end, "|");
}

/** A number takes no arguments, so what follows it is an operator. */
function hideAsValue(name: Range, type: string, standIn: StandIn): void {
  standIn.substitute(name.start, "1".repeat(name.end - name.start), retype("integer", type, name));
}

/** `shift_by +step` passes an argument, as `shift_by -step` does. */
export function repairSignedArgument(left: Node, sign: Token, context: Context): void {
  const looksUnary = left.end < sign.start && /\S/.test(context.text.charAt(sign.end));
  if (isBareJump(left)) context.standIn.substitute(sign.start, "~");
  else if (looksUnary && takesCommandArguments(left)) context.standIn.substitute(sign.start, "-");
}

/**
 * A keyword such as `return` has no value to subtract from, so even `return - a` has an argument.
 */
function isBareJump(node: Node): boolean {
  const isJump = node.kind === "return" || node.kind === "break" || node.kind === "next";
  return isJump && node.arguments.length === 0;
}

function takesCommandArguments(node: Node): boolean {
  switch (node.kind) {
    case "call":
      return node.form === "method" && node.end === node.name.end;
    case "super":
    case "yield":
      return node.end === node.keyword.end;
    default:
      return node.kind === "constant";
  }
}

/** `- 2.abs` negates the result; only a sign that touches its number is part of it. */
export function repairDetachedSign(receiver: Concrete, context: Context): void {
  const [sign, number] = receiver.children;
  if (receiver.type !== "unary" || !sign || sign.end === number?.start) return;
  if (/^[-+]$/.test(context.source(sign))) context.standIn.substitute(sign.start, "~");
}

const BINDINGS =
  /\b\w+(?= *[-+*|]?=[^=~>])|(?<=(?:do|\{) *\|)[^|\n]*|(?<=\bdef [^\n(]{1,80}\()[^)]*/g;
const NAME_OF_BINDING = /(?<=(?:^|[,;(])\s*[*&]*)\w+/g;

const likelyLocals = new WeakMap<StandIn, Set<string>>();

/** Without a tree there are no scopes, so a name that is assigned or is a parameter anywhere counts. */
export function repairLikelyValue(range: Range, standIn: StandIn): void {
  const names =
    likelyLocals.get(standIn) ??
    new Set(standIn.text.match(BINDINGS)?.join().match(NAME_OF_BINDING));
  likelyLocals.set(standIn, names);
  const name = standIn.text.slice(range.start, range.end);
  if (name[0] === "$") hideAsValue(range, "global_variable", standIn);
  else if (name[0] === "@") hideAsValue(range, "instance_variable", standIn);
  else if (names.has(name)) hideAsValue(range, "identifier", standIn);
}
