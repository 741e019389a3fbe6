import { optionalField, type Concrete } from "../concrete/node.js";
import type { Context } from "../convert/context.js";
import type { Node, Range, Token } from "../nodes/index.js";
import { retype, type StandIn } from "./stand-in.js";

// Code that parses without an error, but not as Ruby reads it. Conversion calls these where it has
// the facts; each asks for a stand-in, and the text is parsed again.

const OPERATOR_OR_ARGUMENT = "-+*&/%[<?:";

/** `limit -1` subtracts if `limit` is a local, and `@limit -1` always does. */
export function repairOperatorAfterValue(call: Concrete, name: Concrete, context: Context): void {
  const list = optionalField(call, "arguments");
  const isVariable = name.type !== "identifier" && name.type !== "constant";
  if (!list || !OPERATOR_OR_ARGUMENT.includes(context.text.charAt(list.start))) return;
  if (isVariable || context.scope.read(context.source(name))) {
    // `limit :a` is a call after all, unless the colon is that of a ternary.
    if (!/^:[^:]/.test(context.text.slice(list.start, list.start + 2)))
      hideAsValue(name, name.type, context.standIn);
  }
}

/** A number takes no arguments, so what follows it is an operator. */
export function hideAsValue(name: Range, type: string, standIn: StandIn): void {
  standIn.substitute(name.start, "1".repeat(name.end - name.start), retype("integer", type, name));
}

/** `shift_by +step` passes an argument, as `shift_by -step` does. */
export function repairSignedArgument(left: Node, plus: Token, context: Context): void {
  if (left.end === plus.start || /\s/.test(context.text.charAt(plus.end))) return;
  if (takesCommandArguments(left)) context.standIn.substitute(plus.start, "-");
}

function takesCommandArguments(node: Node): boolean {
  switch (node.kind) {
    case "call":
      return node.form === "method" && node.end === node.name.end;
    case "super":
    case "yield":
    case "return":
    case "break":
    case "next":
      return node.end === node.keyword.end;
    default:
      return node.kind === "constant";
  }
}

const LINE_BREAKS = /(?:[ \t]*(?:#.*)?\n)+[ \t]*/y;
const NO_OPERAND = /[)\]},;=]|(?:end|then|do|else|elsif|when|in|rescue|ensure|and|or|__END__)\b|$/y;

/** A range with its operator at the end of a line goes on in the next. */
export function repairOpenRange(operator: Token, { standIn }: Context): void {
  LINE_BREAKS.lastIndex = operator.end;
  if (!LINE_BREAKS.test(standIn.text)) return;
  const end = (NO_OPERAND.lastIndex = LINE_BREAKS.lastIndex);
  if (!NO_OPERAND.test(standIn.text)) standIn.joinLines({ start: operator.end, end });
}
