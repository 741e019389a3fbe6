import {
  defineRule,
  findNode,
  isCall,
  isLocal,
  isSame,
  literalText,
  onCalls,
  replace,
  soleArgument,
  span,
  unsafe,
  type Matched,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { comparisonOf } from "./shared/iteration.js";

const BY_KEY: Readonly<Record<string, string>> = {
  sort: "sort_by",
  "sort!": "sort_by!",
  min: "min_by",
  max: "max_by",
  minmax: "minmax_by",
};

export default defineRule({
  name: "Performance/CompareWithBlock",
  tier: "gate",
  fix: "safe",
  rewrites: `<=> [] sort sort_by sort! sort_by! max max_by min min_by minmax minmax_by`.split(
    /\s+/,
  ),
  why: "`sort_by` and its kin work out each key once, not once for every comparison.",
  bad: "users.sort { |a, b| a.age <=> b.age }",
  good: "users.sort_by(&:age)",
  differs: "Calls with `&.` and blocks with `_1` are reported too.",
  fixSafety:
    "The fix assumes that reading the key has no effect and works for every element: `sort_by` reads it even for a single element, which `sort` never compares. It is unsafe in a file with protected methods, which `&:name` may not call.",
  calls: onCalls(Object.keys(BY_KEY), (call, { analyze, report, text }) => {
    const { left, right, names = [] } = comparisonOf(call) ?? {};
    if (!isKeyOf(left, names[0]) || !isKeyOf(right, names[1])) return;
    if (left.method !== right.method) return;
    const index = soleArgument(left);
    if (index && !isSame(index, soleArgument(right))) return;
    const method = BY_KEY[call.method] ?? "";
    const block = index ? ` { |a| a[${text(index)}] }` : `(&:${left.method})`;
    const range = span(call.name, call);
    // A block may call a protected method, and `&:name` may not.
    const mayBeProtected = !index && analyze(hasProtectedMethods);
    report(range, `Use \`${method}\`.`, unsafe(replace(range, method + block), mayBeProtected));
  }),
});

/** `a.age` or `a[:age]`. */
function isKeyOf(node: Node | undefined, name: string | undefined): node is Matched<Call> {
  if (!isCall(node, null, { block: false, safeNavigation: false })) return false;
  if (!isLocal(node.receiver, name)) return false;
  if (node.method !== "[]") return node.arguments.length === 0;
  const index = soleArgument(node);
  return index?.kind === "integer" || literalText(index) !== null;
}

function hasProtectedMethods({ program }: Tree): boolean {
  return findNode(program, (node) => isCall(node, "protected", { receiver: false })) !== null;
}
