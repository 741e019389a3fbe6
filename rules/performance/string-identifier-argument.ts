import {
  defineRule,
  hasRawBytes,
  onCalls,
  replace,
  stringValue,
  symbolSource,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

/** These take nothing but names, and count only without a receiver. */
const DECLARATIONS = `alias_method attr_accessor attr_reader attr_writer module_function private
  private_constant protected public public_constant`.split(/\s+/);

/** These take a name first. */
const REFLECTIONS = `class_variable_defined? class_variable_get class_variable_set const_set
  define_method
  define_singleton_method deprecate_constant instance_method instance_variable_defined?
  instance_variable_get instance_variable_set method method_defined? private_class_method?
  private_method_defined? protected_method_defined? public_class_method public_instance_method
  public_method public_method_defined? public_send remove_class_variable remove_const
  remove_instance_variable remove_method respond_to? ruby2_keywords send singleton_method
  undef_method __send__`.split(/\s+/);

export default defineRule({
  name: "Performance/StringIdentifierArgument",
  tier: "gate",
  fix: "safe",
  why: "A method that takes a name turns a string into a symbol on each call.",
  bad: 'user.respond_to?("greet")',
  good: "user.respond_to?(:greet)",
  differs:
    "Calls with `&.` are reported too. The fix is unsafe for `send` on another object, which may be a socket.",
  calls: {
    ...onCalls(DECLARATIONS, (call, context) => {
      if (!call.receiver) for (const argument of call.arguments) check(argument, call, context);
    }),
    ...onCalls(["autoload", "autoload?"], (call, context) => {
      if (!call.receiver) check(call.arguments[0], call, context);
    }),
    ...onCalls(REFLECTIONS, (call, context) => check(call.arguments[0], call, context)),
  },
});

function check(argument: Node | undefined, call: Call, { report, text }: Context): void {
  if (argument?.kind !== "string" || hasRawBytes(text(argument))) return;
  const name = stringValue(argument);
  if (name === null || name.includes(" ") || name.includes("::")) return;
  // A socket has a `send` of its own, whose first argument is data.
  const mayBeData = call.method === "send" && !!call.receiver && call.receiver.kind !== "self";
  const fix = unsafe(replace(argument, symbolSource(name)), mayBeData);
  report(argument, "Write this name as a symbol.", fix);
}
