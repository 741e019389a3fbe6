import {
  ancestors,
  constantName,
  enclosing,
  findAncestor,
  fingerprint,
  isBlockOf,
  isCall,
  isKind,
} from "../../../src/lint/index.js";
import type { Constant, ConstantTarget, Node } from "../../../src/syntax/index.js";

const SINGLETON = "<singleton>";

/**
 * A key that is the same for two definitions when they add to the same class at the same time. Null
 * when the class is unknown, as it is within most blocks.
 */
export function ownerKeyOf(definition: Node): string | null {
  const receiver = definition.kind === "def" ? definition.receiver : null;
  const path = receiver?.kind === "constant" ? resolve(receiver) : pathAround(definition);
  if (!path || (receiver && !isKind(receiver, ["self", "constant"]))) return null;
  const owner = [path.join("::") || "Object", ...(receiver ? [SINGLETON] : [])].join("::");
  // A method within a method exists only once that has run.
  return `${owner} ${enclosing(definition, ["def"])?.name.text ?? ""}`;
}

/** The `A` of `def A.b` is a class around the definition, if one has that name. */
function resolve(constant: Constant): string[] {
  const name = constant.name.text;
  const namesake = findAncestor(
    constant,
    (node) => isKind(node, ["class", "module"]) && node.path.name.text === name,
  );
  return (namesake && "body" in namesake ? pathAround(namesake.body) : null) ?? [nameOf(constant)];
}

/** The names of the classes around the node, from the outermost in. */
function pathAround(node: Node): string[] | null {
  const path: string[] = [];
  /** Used in place of the outer classes' names when those are unknown. */
  let anonymous: string[] | null = null;
  for (const outer of ancestors(node)) {
    if (outer.kind === "class" || outer.kind === "module") {
      path.unshift(nameOf(outer.path));
    } else if (outer.kind === "singletonClass") {
      const { subject } = outer;
      path.unshift(SINGLETON);
      if (subject.kind === "call") {
        return [`${fingerprint(subject)}${enclosing(outer, ["block"])?.start ?? ""}`, ...path];
      }
      if (subject.kind === "constant") path.unshift(nameOf(subject));
      else if (subject.kind !== "self") return null;
    } else if (isBlockOf(outer, "class_eval")) {
      const receiver = outer.parent?.kind === "call" ? outer.parent.receiver : null;
      if (receiver?.kind === "constant") path.unshift(nameOf(receiver));
      else if (receiver) return anonymous;
    } else if (outer.kind === "block") {
      if (!isCall(outer.parent, "new", { receiver: ["Class", "Module"] })) return anonymous;
      const holder = outer.parent.parent;
      const target = holder?.kind === "assignment" ? holder.target : null;
      if (target?.kind === "variableTarget" && target.form === "local") return anonymous;
      anonymous ??= [String(outer.start), ...path];
      if (target?.kind !== "constantTarget" || outer.parent.arguments.length > 0) return anonymous;
      path.unshift(nameOf(target));
    }
  }
  return path;
}

function nameOf(constant: Constant | ConstantTarget): string {
  return constantName(constant) ?? fingerprint(constant);
}
