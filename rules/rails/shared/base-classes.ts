import {
  isCall,
  isConstant,
  replace,
  soleArgument,
  type Context,
  type Rule,
} from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";
import { blockFilledBy } from "./cop-blocks.js";

/** The `Base` of `Class.new(Base)`. */
export function anonymousSuperclassOf(call: Call): Node | null {
  return isCall(call, "new", { receiver: "Class", safeNavigation: false })
    ? soleArgument(call)
    : null;
}

/** The handlers of a rule that wants the app's own base class in place of the framework's. */
export function preferBaseClass(own: string, framework: string): Pick<Rule, "nodes" | "calls"> {
  const complain = (superclass: Node, { report }: Context): void =>
    report(superclass, `Inherit from \`${own}\`.`, replace(superclass, own));
  return {
    nodes: {
      class({ path, superclass }, context) {
        if (isConstant(superclass, framework) && path.name.text !== own)
          complain(superclass, context);
      },
    },
    calls: {
      new(call, context) {
        const superclass = anonymousSuperclassOf(call);
        if (isConstant(superclass, framework) && !isAssignedTo(own, call))
          complain(superclass, context);
      },
    },
  };
}

/** `Name = call`, or `Name = anything { call }`. */
function isAssignedTo(name: string, call: Call): boolean {
  const assignment = (blockFilledBy(call)?.parent ?? call).parent;
  if (assignment?.kind !== "assignment") return false;
  const { target } = assignment;
  return target.kind === "constantTarget" && !target.scope && target.name.text === name;
}
