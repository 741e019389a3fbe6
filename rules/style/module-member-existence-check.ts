import {
  chainedCall,
  defineRule,
  isCall,
  isKind,
  onCalls,
  replace,
  soleArgument,
  span,
  unsafe,
} from "../../src/lint/index.js";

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
  why: "A module can look up one name without first listing them all.",
  bad: "Cart.instance_methods.include?(:total)",
  good: "Cart.method_defined?(:total)",
  calls: onCalls(Object.keys(PREDICATES), (listing, { report, text }) => {
    const predicate = PREDICATES[listing.method];
    const test = chainedCall(listing);
    const name = isCall(test, ["include?", "member?"]) ? soleArgument(test) : null;
    if (!predicate || !test || !name || listing.block) return;
    if (listing.arguments.length > (listing.method === "class_variables" ? 0 : 1)) return;
    const list = [name, ...listing.arguments.filter(({ kind }) => kind !== "true")];
    if (list.some((argument) => isKind(argument, ["splat", "blockPass", "hash"]))) return;
    const range = span(listing.name, test);
    const edit = replace(range, `${predicate}(${list.map(text).join(", ")})`);
    // The list holds only symbols, but the predicate finds a name given as a string too.
    report(
      range,
      `Use \`${predicate}\`.`,
      unsafe(edit, name.kind !== "symbol" && !isCall(name, "to_sym")),
    );
  }),
});
