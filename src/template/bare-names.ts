// Whoever renders a template may pass it locals. So `title` may be a variable, though it reads as a
// call, while `title()` and `self.title` are calls for certain.
import { walk, type Node, type Tree } from "../syntax/index.js";
import { isBareName, isCommand } from "../syntax/query/index.js";

interface Uses {
  bare: number;
  /** As a variable, or as a method for certain. */
  other: number;
}

/** False if a name became bare, or if one that was bare is now a variable or method more or less often. */
export function keepsBareNames(before: Tree, after: Tree): boolean {
  const [old, fixed] = [usesIn(before), usesIn(after)];
  return [...fixed].every(([name, { bare, other }]) => {
    const was = old.get(name) ?? { bare: 0, other: 0 };
    return bare <= was.bare && (was.bare === 0 || other === was.other);
  });
}

/** The `%(2)` of `count %(2)`, which is no string if `count` is a local. */
export function literalsThatMayBeOperands({ program, text }: Tree): Node[] {
  const literals: Node[] = [];
  walk(program, (node) => {
    if (node.kind !== "call" || !mayBeLocal(node, text)) return;
    let [first] = node.arguments;
    while (first && first.children[0]?.start === first.start) [first] = first.children;
    if (first && /[%/]/.test(text.charAt(first.start))) literals.push(first);
  });
  return literals;
}

function usesIn({ program, text }: Tree): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  walk(program, (node) => {
    const name = nameOf(node);
    if (name === undefined) return;
    const counts = uses.get(name) ?? { bare: 0, other: 0 };
    counts[mayBeLocal(node, text) ? "bare" : "other"]++;
    uses.set(name, counts);
  });
  return uses;
}

/** `count -1` is a subtraction if `count` is a local. */
function mayBeLocal(node: Node, text: string): boolean {
  if (node.kind !== "call" || node.receiver) return false;
  const first = isCommand(node) ? node.arguments[0] : undefined;
  return first ? /[-+*&/%[<]/.test(text.charAt(first.start)) : isBareName(node);
}

/** Only such a name as a variable could have. */
function nameOf(node: Node): string | undefined {
  switch (node.kind) {
    case "call":
      return (node.receiver?.kind ?? "self") === "self" && !/[?!]$/.test(node.method)
        ? node.method
        : undefined;
    case "local":
    case "parameter":
    case "variableTarget":
      return node.name?.text;
    default:
      return undefined;
  }
}
