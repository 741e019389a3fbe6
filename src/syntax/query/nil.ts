import type { Call } from "../index.js";
import { isSafeNavigation } from "./calls.js";

const NIL_METHODS = new Set(
  `! != !~ & <=> == === =~ ^ | __id__ __send__ class clone define_singleton_method display dup
  enum_for eql? equal? extend freeze frozen? hash inspect instance_eval instance_exec instance_of?
  instance_variable_defined? instance_variable_get instance_variable_set instance_variables is_a?
  itself kind_of? method methods nil? object_id private_methods protected_methods public_method
  public_methods public_send rationalize remove_instance_variable respond_to? send singleton_class
  singleton_method singleton_methods taint tainted? tap then to_a to_c to_d to_enum to_f to_h to_i
  to_json to_r to_s to_yaml trust untaint untrust untrusted? yield_self
  blank? presence present? try try!`.split(/\s+/),
);

/** Whether `nil` answers the call, in plain Ruby or with Active Support. */
export function worksOnNil(call: Call): boolean {
  return NIL_METHODS.has(call.method);
}

/** The `c` of `a&.b.c` raises for `nil`. One call with `&.` in place of the two would not. */
export function raisesAfterSafeNavigation(call: Call): boolean {
  return isSafeNavigation(call.receiver) && !isSafeNavigation(call) && !worksOnNil(call);
}
