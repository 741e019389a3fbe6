import {
  chainedCall,
  defineRule,
  evidentClassOf,
  isCall,
  isKind,
  isSymbol,
  literalText,
  onCalls,
  replace,
  soleArgument,
  span,
  unsafe,
} from "../../src/lint/index.js";
import { type Node } from "../../src/syntax/index.js";

const PREDICATES: Readonly<Record<string, string>> = {
  class_variables: "class_variable_defined?",
  instance_methods: "method_defined?",
  private_instance_methods: "private_method_defined?",
  protected_instance_methods: "protected_method_defined?",
  public_instance_methods: "public_method_defined?",
};

export default defineRule({
  name: "Style/ModuleMemberExistenceCheck",
  tier: "gate",
  fix: "safe",
  rewrites: `include? member? instance_methods method_defined? public_instance_methods
    public_method_defined? protected_instance_methods protected_method_defined?
    private_instance_methods private_method_defined? class_variables
    class_variable_defined?`.split(/\s+/),
  why: "A module can look up one name without first listing them all.",
  bad: "Cart.instance_methods.include?(:total)",
  good: "Cart.method_defined?(:total)",
  fixSafety:
    "The fix assumes that the receiver is a module. It is unsafe unless the name is evidently a symbol, since the predicates also find a string, and for `class_variables` unless it is a literal that starts with `@@`, since any other raises. Before Ruby 2.6 it is unsafe with an argument such as `false`.",
  calls: onCalls(Object.keys(PREDICATES), (listing, { report, text, rubyVersion }) => {
    const predicate = PREDICATES[listing.method];
    const test = chainedCall(listing);
    const name = isCall(test, ["include?", "member?"]) ? soleArgument(test) : null;
    if (!predicate || !test || !name || listing.block) return;
    if (listing.arguments.length > (listing.method === "class_variables" ? 0 : 1)) return;
    const list = [name, ...listing.arguments.filter(({ kind }) => kind !== "true")];
    if (list.some((argument) => isKind(argument, ["splat", "blockPass", "hash"]))) return;
    const range = span(listing.name, test);
    const edit = replace(range, `${predicate}(${list.map(text).join(", ")})`);
    const lacksFlag = list.length > 1 && rubyVersion < 2.6;
    report(
      range,
      `Use \`${predicate}\`.`,
      unsafe(edit, lacksFlag || !isFitName(name, listing.method)),
    );
  }),
});

/** A list holds only symbols. The predicates find a string too, and one raises for a name without `@@`. */
function isFitName(name: Node, listing: string): boolean {
  if (listing === "class_variables")
    return isSymbol(name) && /^@@[a-z_]\w*$/i.test(literalText(name) ?? "");
  return evidentClassOf(name) === "Symbol";
}
