import {
  definedMethods,
  defineRule,
  enclosing,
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
  differs: "Calls with `&.` are reported too, and a heredoc is not.",
  fixSafety:
    "The fix assumes that the method is Ruby's own, which takes a string or a symbol alike. Since a socket's `send` takes data, it is unsafe for `send` on another object, and within a module or subclass unless the file defines the method that is named.",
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

function check(argument: Node | undefined, call: Call, context: Context): void {
  const { report, text } = context;
  if (argument?.kind !== "string" || hasRawBytes(text(argument))) return;
  const name = stringValue(argument);
  if (name === null || name.includes(" ") || name.includes("::")) return;
  const fix = unsafe(replace(argument, symbolSource(name)), mayBeData(name, call, context));
  report(argument, "Write this name as a symbol.", fix);
}

/** A socket, or a class that inherits from one, has a `send` whose first argument is data. */
function mayBeData(name: string, call: Call, { analyze }: Context): boolean {
  if (call.method !== "send") return false;
  if (call.receiver && call.receiver.kind !== "self") return true;
  const owner = enclosing(call, ["class", "module"]);
  const mayInherit = owner?.kind === "module" || !!owner?.superclass;
  return mayInherit && !analyze(definedMethods).has(name);
}
