import {
  assignedValue,
  defineRule,
  enclosing,
  isCall,
  type Context,
  type Rule,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import {
  bodyLength,
  exampleOfLength,
  mayExceed,
  namespaceLength,
  tooLong,
} from "./shared/code-lines.js";

export function withLimit(limit: number): Rule {
  const check = (length: number, node: Node, { report }: Context): void => {
    if (length > limit) report(node, tooLong("class", length, limit));
  };
  return defineRule({
    name: "Metrics/ClassLength",
    tier: "advice",
    why: "A class of more than 100 lines of code tends to have more than one job. The classes and modules within it are not counted.",
    bad: exampleOfLength("class Installer", 101),
    good: "class Installer\n  def run\n    Download.new.run\n  end\nend",
    nodes: {
      class(node, context) {
        if (!mayExceed(limit, node, context)) return;
        check(namespaceLength(node, context), node, context);
      },
      singletonClass(node, context) {
        if (!mayExceed(limit, node, context) || enclosing(node, ["class"])) return;
        check(bodyLength(node, context), node, context);
      },
      constantTarget({ parent }, context) {
        const value = assignedValue(parent?.kind === "targets" ? parent.parent : parent);
        if (!isCall(value, "new", { receiver: ["Class", "Struct"] }) || !value.block) return;
        check(bodyLength(value.block, context), value, context);
      },
    },
  });
}

export default withLimit(100);
