import { isCall, type Context } from "../../../src/lint/index.js";
import type { Call } from "../../../src/syntax/index.js";
import { mentionsProxy } from "../../shared/proxies.js";

/** `total.should == 3`, where the operator itself does the checking. */
export function isExpectation({ receiver }: Call): boolean {
  return (
    isCall(receiver, ["should", "should_not", "must"]) ||
    (isCall(receiver, "not") && isCall(receiver.receiver, "should"))
  );
}

/** Whether the receiver of `== nil` or `!= nil` may answer `nil?` otherwise, as a proxy for `nil` does. */
export function mayDisagreeOnNil(call: Call, { analyze }: Context): boolean {
  return isExpectation(call) || analyze(mentionsProxy);
}
