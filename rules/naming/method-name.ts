import {
  argumentsRange,
  ATTRIBUTE_MACROS,
  constantName,
  defineRule,
  isConstant,
  isString,
  literalText,
  METHOD_DEFINERS,
  onCalls,
  OPERATOR_METHODS,
  type Context,
} from "../../src/lint/index.js";
import type { Def, Node, Range } from "../../src/syntax/index.js";
import { isSnakeCase } from "./shared/snake-case.js";

const RESERVED = ["__id__", "__send__"];

export default defineRule({
  name: "Naming/MethodName",
  tier: "advice",
  why: "Methods are named in snake_case. Ruby relies on `__id__` and `__send__`, so those should not be redefined.",
  differs:
    "An offense in `attr_reader` and its kin always starts at the first name. Calls with `&.` are checked too.",
  bad: "def totalPrice\nend",
  good: "def total_price\nend",
  nodes: {
    def(def, { report }) {
      const message = faultOf(def.name.text);
      if (message && !isClassFactory(def)) report(def.name, message);
    },
    alias({ newName }, context) {
      check([newName], newName, context);
    },
  },
  calls: {
    ...onCalls(ATTRIBUTE_MACROS, (call, context) => {
      const range = argumentsRange(call);
      if (range && !call.receiver) check(call.arguments, range, context);
    }),
    ...onCalls(METHOD_DEFINERS, ({ arguments: [name] }, context) => {
      if (name) check([name], name, context);
    }),
    alias_method({ arguments: [name, original] }, context) {
      if (name && original) check([name], name, context);
    },
    new({ receiver, arguments: members }, context) {
      if (!isConstant(receiver, "Struct")) return;
      // If the first argument is a string, it is the name of the class and not of a member.
      for (const member of members.slice(isString(members[0]) ? 1 : 0))
        check([member], member, context);
    },
    define({ receiver, arguments: members }, context) {
      if (isConstant(receiver, "Data"))
        for (const member of members) check([member], member, context);
    },
  },
});

function check(names: readonly Node[], range: Range, { report }: Context): void {
  for (const name of names) {
    const message = faultOf(literalText(name));
    if (message) report(range, message);
  }
}

function faultOf(name: string | null): string | null {
  if (name === null || OPERATOR_METHODS.has(name)) return null;
  if (RESERVED.includes(name)) return `Do not redefine \`${name}\`.`;
  return isSnakeCase(name) ? null : `Write \`${name}\` in snake_case.`;
}

/** A method named after a class, as `Integer()` is: `def self.Money` beside `class Money`. */
function isClassFactory({ receiver, name, parent }: Def): boolean {
  const isNamesake = (node: Node): boolean =>
    node.kind === "class" && constantName(node.path) === name.text;
  return receiver !== null && !!parent?.children.some(isNamesake);
}
