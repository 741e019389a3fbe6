import {
  defineRule,
  findAncestor,
  isCall,
  literalText,
  onCalls,
  soleArgument,
  walk,
  type Context,
} from "../../src/lint/index.js";
import type { Def, Kind, Node } from "../../src/syntax/index.js";
import { isInstanceVariable } from "./shared/instance-variables.js";

export default defineRule({
  name: "ThreadSafety/ClassInstanceVariable",
  tier: "advice",
  plugin: "rubocop-thread_safety",
  why: "An instance variable in a class method belongs to the class, and so is shared by all threads. Use a local, or `synchronize`.",
  bad: "def self.deliver(mail)\n  @mail = mail\n  Courier.send_off(@mail)\nend",
  good: "def self.deliver(mail)\n  Courier.send_off(mail)\nend",
  differs: "`lock&.synchronize` and a block with `_1` or `it` count like any other call and block.",
  nodes: {
    def(def, context) {
      if (def.receiver) checkClassCode(def, context);
    },
    singletonClass(node, context) {
      for (const def of methodsIn(node, [])) checkClassCode(def, context);
    },
    module(node, context) {
      if (node.path.name.text !== "ClassMethods") return;
      for (const def of methodsIn(node, ["class", "module"])) checkClassCode(def, context);
    },
  },
  calls: {
    ...onCalls(["class_methods", "define_singleton_method"], (call, context) => {
      if (!call.receiver && call.block) checkClassCode(call, context);
    }),
    module_function(call, context) {
      if (call.receiver || call.parent?.kind !== "body") return;
      const name = literalText(soleArgument(call));
      for (const def of call.parent.statements) {
        if (def.kind !== "def") continue;
        const applies =
          def.start < call.start ? def.name.text === name : call.arguments.length === 0;
        // A method that this one defines is not made a module function.
        if (applies) checkClassCode(def, context, ({ kind }) => kind === "def");
      }
    },
  },
});

function methodsIn(root: Node, fences: readonly Kind[]): Def[] {
  const methods: Def[] = [];
  walk(root, (node) => {
    if (node.kind === "def") methods.push(node);
    return node === root || (node.kind !== "def" && !fences.includes(node.kind));
  });
  return methods;
}

function checkClassCode(root: Node, { report }: Context, skip?: (node: Node) => boolean): void {
  if (findAncestor(root, isExempt)) return;
  walk(root, (node) => {
    if (touchesInstanceVariable(node))
      report(node, "This variable of the class is shared by all threads.");
    return !isExempt(node) && (node === root || !skip?.(node));
  });
}

/** Code under a lock, or in a method of the instances. */
function isExempt(node: Node): boolean {
  if (node.kind !== "call" || !node.block) return false;
  return node.method === "synchronize" || (node.method === "define_method" && !node.receiver);
}

function touchesInstanceVariable(node: Node): boolean {
  if (node.kind !== "call") return isInstanceVariable(node);
  if (node.receiver) return false;
  return (
    isCall(node, "instance_variable_get", { arguments: 1 }) ||
    isCall(node, "instance_variable_set", { arguments: 2 })
  );
}
