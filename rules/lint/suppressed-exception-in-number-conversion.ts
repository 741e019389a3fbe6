import {
  defineRule,
  findOption,
  isConstant,
  isKernelCall,
  ownerOf,
  soleStatement,
  span,
} from "../../src/lint/index.js";
import type { Node, Rescue } from "../../src/syntax/index.js";

const CONVERTERS = ["Integer", "Float", "BigDecimal", "Complex", "Rational"];
const MESSAGE = "Pass `exception: false` instead of rescuing.";

export default defineRule({
  name: "Lint/SuppressedExceptionInNumberConversion",
  tier: "gate",
  minRuby: 2.6,
  why: "The `rescue` also hides errors in working out the argument. `exception: false` covers only the conversion.",
  bad: "begin\n  Integer(params[:page])\nrescue ArgumentError\n  nil\nend",
  good: "Integer(params[:page], exception: false)",
  nodes: {
    rescueModifier(node, { report }) {
      if (node.fallback.kind !== "nil" || !isConversion(node.value)) return;
      const owner = ownerOf(node);
      report(owner?.kind === "begin" && soleStatement(owner) ? owner : node, MESSAGE);
    },
    rescue(clause, { report }) {
      const owner = clause.parent;
      if (!owner || !("rescues" in owner) || owner.rescues.length > 1 || owner.else) return;
      if (!isConversion(soleStatement(owner.body)) || !givesNil(clause)) return;
      // Before an `ensure`, the cop wants the `nil` written out.
      if (owner.ensure && !soleStatement(clause)) return;
      report(owner.kind === "begin" && !owner.ensure ? owner : span(owner.body, clause), MESSAGE);
    },
  },
});

function isConversion(node: Node | null): boolean {
  if (!isKernelCall(node, CONVERTERS) || findOption(node, "exception")) return false;
  return node.arguments.length === 1 || (node.arguments.length === 2 && node.method !== "Float");
}

function givesNil({ exceptions, target, body }: Rescue): boolean {
  if (target || !exceptions.every((name) => isConstant(name, ["ArgumentError", "TypeError"])))
    return false;
  return body.statements.length === 0 || soleStatement(body)?.kind === "nil";
}
