import {
  defineRule,
  enclosing,
  isAssignedIn,
  isLocal,
  isSymbol,
  parametersOf,
  replace,
  SCOPE_KINDS,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Def, Node, Parameter } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/SuperArguments",
  tier: "gate",
  fix: "safe",
  why: "A bare `super` passes on the method's own arguments, and keeps doing so when they change.",
  bad: "def save(validate, **options)\n  super(validate, **options)\nend",
  good: "def save(validate, **options)\n  super\nend",
  fixSafety:
    "The fix is unsafe when a bare `super` would pass the keywords in another order, which is `**rest`, the required ones, then the optional ones. It is also unsafe when a parameter is destructured, or two share a name.",
  nodes: {
    super(node, { report }) {
      if (!node.open && node.arguments.length === 0) return;
      // A block may become a method through `define_method`, where a bare `super` raises.
      const def = enclosing(node, [...SCOPE_KINDS, "block"]);
      if (def?.kind !== "def") return;
      const parameters = parametersOf(def).filter(
        ({ form }) => form !== "noKeywords" && !(form === "block" && node.block),
      );
      const passed = node.arguments.flatMap((argument): Node[] =>
        argument.kind === "hash" && !argument.braces ? argument.elements : [argument],
      );
      if (passed.length !== parameters.length) return;
      if (!parameters.every((parameter, index) => passesOn(passed[index], parameter, def))) return;
      const range = withoutBlock(node);
      // A bare `super` passes `(a, b)` as the one array that it was.
      const destructures = def.parameters?.elements.some(({ kind }) => kind === "targets") ?? false;
      const mayDiffer = destructures || reordersKeywords(parameters) || repeatsName(parameters);
      report(range, "Use a bare `super`.", unsafe(replace(range, "super"), mayDiffer));
    },
  },
});

function passesOn(argument: Node | undefined, parameter: Parameter, def: Def): boolean {
  const name = parameter.name?.text;
  const isNamed = (value: Node | null): boolean => (name ? isLocal(value, name) : value === null);
  switch (parameter.form) {
    case "rest":
      return argument?.kind === "splat" && isNamed(argument.value);
    case "keyword":
      return (
        argument?.kind === "pair" &&
        argument.form !== "rocket" &&
        isSymbol(argument.key, name) &&
        isNamed(argument.value)
      );
    case "keywordRest":
      return argument?.kind === "doubleSplat" && isNamed(argument.value);
    case "block":
      // A bare `super` passes the block that the method got, whatever the variable now holds.
      return (
        argument?.kind === "blockPass" &&
        isNamed(argument.value) &&
        !isAssignedIn(parameter.variable, def)
      );
    case "forward":
      return argument?.kind === "forwardedArguments";
    default:
      return isLocal(argument, name);
  }
}

/** A bare `super` passes `**rest` first, then the required keywords, then the optional ones. */
function reordersKeywords(parameters: readonly Parameter[]): boolean {
  const keywords = parameters.filter(({ form }) => form === "keyword");
  if (keywords.length > 0 && parameters.some(({ form }) => form === "keywordRest")) return true;
  return keywords.some((keyword, index) => !keyword.default && keywords[index - 1]?.default);
}

/** With `def a(_, _)`, the name reads only the first. */
function repeatsName(parameters: readonly Parameter[]): boolean {
  const names = parameters.flatMap(({ name }) => name?.text ?? []);
  return new Set(names).size < names.length;
}
