import {
  defineRule,
  findOption,
  isAmong,
  isCall,
  isKernelCall,
  isSafeNavigation,
  needsParentheses,
  onCalls,
  removeCall,
  STRING_KINDS,
  unsafe,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

interface Type {
  /** The node kinds of the type's literals. */
  literals?: readonly Node["kind"][];
  /** The method of `Kernel` that converts to the type, such as `String()`. */
  converter?: string;
  /** The type's class, if `new` or `[]` on it makes an instance. */
  constant?: string;
}

const TYPES: Readonly<Record<string, Type>> = {
  to_s: { literals: STRING_KINDS, converter: "String", constant: "String" },
  to_sym: { literals: ["symbol"] },
  to_i: { literals: ["integer"], converter: "Integer" },
  to_f: { literals: ["float"], converter: "Float" },
  to_d: { converter: "BigDecimal" },
  to_r: { literals: ["rational"], converter: "Rational" },
  to_c: { literals: ["imaginary"], converter: "Complex" },
  to_a: { literals: ["array"], converter: "Array", constant: "Array" },
  to_h: { literals: ["hash"], converter: "Hash", constant: "Hash" },
  to_set: { constant: "Set" },
};

export default defineRule({
  name: "Lint/RedundantTypeConversion",
  tier: "gate",
  fix: "safe",
  rewrites: `to_s to_sym to_i to_f to_r to_c to_a to_h to_set to_d`.split(/\s+/),
  why: "Converting a value to the type that it already has does nothing.",
  bad: "Integer(input).to_i",
  good: "Integer(input)",
  differs: "The fix drops a block that the conversion ignores.",
  fixSafety:
    "The fix assumes that a method such as `to_s` or `to_a` gives just the class that it names. It is unsafe where the value may be of a subclass, as after `Array()`, `Hash()`, `String()` or `to_h`. It is also unsafe where the value may be `nil`: after `a&.b`, and after a conversion whose `exception:` is not a literal.",
  calls: onCalls(Object.keys(TYPES), (call, { report }) => {
    if (!isCall(call, null, { receiver: true, arguments: 0 })) return;
    if (call.block && isAmong(call.method, ["to_h", "to_set"])) return;
    const value = withoutParentheses(call.receiver);
    if (!hasTypeOf(value, call.method)) return;
    const raises = value.kind === "call" ? findOption(value, "exception")?.value : null;
    if (raises?.kind === "false") return;
    const mayBeNil =
      (!!raises && raises.kind !== "true") || (isSafeNavigation(value) && !isSafeNavigation(call));
    report(
      call.name,
      `This value needs no \`${call.method}\`.`,
      unsafe(
        removeCall(call),
        mayBeNil || mayBeSubclass(value, call.method) || needsParentheses(call.receiver, call),
      ),
    );
  }),
});

function hasTypeOf(value: Node, conversion: string): boolean {
  const { literals = [], converter = [], constant = [] } = TYPES[conversion] ?? {};
  if (value.kind === "sourceKeyword") return value.text === "__FILE__" && conversion === "to_s";
  if (value.kind !== "call") return literals.includes(value.kind);
  const builders = constant === "String" ? "new" : ["new", "[]"];
  if (isCall(value, builders, { receiver: constant })) return !value.block || constant === "Hash";
  if (value.block) return false;
  if (value.method === conversion || isKernelCall(value, converter)) return true;
  return conversion === "to_s" && isCall(value, ["inspect", "to_json"]);
}

/** The conversion makes a plain one of it: `params.to_h.to_h` ends indifferent access. */
function mayBeSubclass(value: Node, conversion: string): boolean {
  if (isKernelCall(value, ["Array", "Hash", "String"])) return true;
  return conversion === "to_h" && isCall(value, "to_h");
}
