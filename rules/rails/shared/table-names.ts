import {
  ancestors,
  assignedValue,
  findAll,
  isCall,
  isKind,
  literalText,
} from "../../../src/lint/index.js";
import type { Class, Node } from "../../../src/syntax/index.js";
import { pluralize, underscore } from "./inflections.js";

/** The last `self.table_name` that is written out, or else the plural of the model's name. */
export function tableNameOf(model: Class): string {
  const given = findAll(model, ["call"])
    .filter((call) => isCall(call, "table_name=") && call.receiver?.kind === "self")
    .map((setter) => literalText(assignedValue(setter)))
    .findLast((name) => name !== null);
  return given ?? pluralize(underscore(copNamePartsOf(model).join("_")));
}

/** The cop takes every namespace for a prefix, but only the last name of `module A::B`. */
function copNamePartsOf(model: Class): string[] {
  const outer = ancestors(model).flatMap((node) =>
    isKind(node, ["class", "module"]) ? [node.path.name.text] : [],
  );
  return [...outer.reverse(), ...partsOf(model.path)];
}

/** `::Kite` starts with an empty part, and so matches no table. */
function partsOf(path: Node | null): string[] {
  if (path?.kind !== "constant") return [""];
  return [...(path.operator ? partsOf(path.scope) : []), path.name.text];
}
