import { findNode, isCall, isConstant, type Context } from "../../../src/lint/index.js";
import type { Call, Tree } from "../../../src/syntax/index.js";

const PROXIES = ["BasicObject", "Delegator", "SimpleDelegator", "WeakRef"];

/** `total.should == 3`, where the operator itself does the checking. */
export function isExpectation({ receiver }: Call): boolean {
  return (
    isCall(receiver, ["should", "should_not", "must"]) ||
    (isCall(receiver, "not") && isCall(receiver.receiver, "should"))
  );
}

/** Whether the receiver of `== nil` or `!= nil` may answer `nil?` otherwise. */
export function mayDisagreeOnNil(call: Call, { analyze }: Context): boolean {
  return isExpectation(call) || analyze(mentionsProxy);
}

/** A proxy for `nil` equals `nil`, but is not `nil?`. */
function mentionsProxy({ program }: Tree): boolean {
  return !!findNode(program, (node) => isConstant(node, PROXIES) || isCall(node, "DelegateClass"));
}
