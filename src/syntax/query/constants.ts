import type { Constant, ConstantTarget, Node } from "../nodes/index.js";
import { isAmong, type Matched, type Names } from "./names.js";

/** `isConstant(node, "File::Stat")` holds for `File::Stat` and `::File::Stat`, not `My::File::Stat`. */
export function isConstant(node: Node | null | undefined, names: Names): node is Matched<Constant> {
  if (node?.kind !== "constant") return false;
  const name = constantName(node);
  return name !== null && isAmong(name, names);
}

/** `A::B` for `A::B` and `::A::B`; null for `a::B` and for what is no constant. */
export function constantName(node: Node | null | undefined): string | null {
  if (!isConstantPath(node)) return null;
  let name = node.name.text;
  for (let { scope } = node; scope; { scope } = scope) {
    if (!isConstantPath(scope)) return null;
    name = `${scope.name.text}::${name}`;
  }
  return name;
}

function isConstantPath(node: Node | null | undefined): node is Constant | ConstantTarget {
  return node?.kind === "constant" || node?.kind === "constantTarget";
}
