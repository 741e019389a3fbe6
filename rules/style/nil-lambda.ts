import {
  defineRule,
  isCall,
  isKernelCall,
  isKind,
  isLambdaOrProc,
  removeStatement,
  soleArgument,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/NilLambda",
  tier: "gate",
  fix: "safe",
  rewrites: ["return", "next", "break"],
  why: "A lambda or proc gives `nil` without being told to.",
  bad: "on_error = -> { nil }",
  good: "on_error = -> {}",
  differs: "The fix keeps a comment beside the `nil`.",
  fixSafety:
    "The fix is unsafe when it removes a `break` or `return` from anything but Ruby's own lambda, where the jump does more than give `nil`.",
  nodes: {
    block(block, { report, tree }) {
      const statement = soleStatement(block);
      if (!statement || !block.parent) return;
      const value = isKind(statement, ["return", "next", "break"])
        ? soleArgument(statement)
        : statement;
      if (value?.kind !== "nil") return;
      const isLambda = block.parent.kind === "lambda" || isCall(block.parent, "lambda");
      // In a proc, `return` leaves the method around it, and `break` may raise.
      if (!isLambda && (!isLambdaOrProc(block.parent) || statement.kind === "return")) return;
      const isKernels = block.parent.kind === "lambda" || isKernelCall(block.parent, "lambda");
      const jumpsOut = !isKernels && isKind(statement, ["return", "break"]);
      const fix = unsafe(removeStatement(statement, tree), jumpsOut);
      report(block.parent, `Leave the ${isLambda ? "lambda" : "proc"} empty.`, fix);
    },
  },
});
