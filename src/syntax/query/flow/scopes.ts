import type { Node, Variable } from "../../index.js";
import type { LocalVariable, Loop } from "./variable.js";

/** The variables that a scope has declared so far, in the order in which its code runs. */
export class Scope {
  /** The innermost loop that the trace is in. */
  loop: Loop | null = null;
  private variables: Map<string, LocalVariable> | undefined;

  constructor(
    readonly node: Node,
    readonly outer: Scope | null,
  ) {}

  get own(): Iterable<LocalVariable> {
    return this.variables?.values() ?? [];
  }

  /** Its own variables and, for a block, those around it. */
  get visible(): LocalVariable[] {
    return [...this.own, ...(this.enclosure?.visible ?? [])];
  }

  find(name: string): LocalVariable | null {
    return this.variables?.get(name) ?? this.enclosure?.find(name) ?? null;
  }

  declare(name: string, declaration: LocalVariable["declaration"]): LocalVariable {
    const hides = declaration.kind === "parameter" ? (this.enclosure?.find(name) ?? null) : null;
    const variable = { name, declaration, scope: this.node, accesses: [], hides };
    (this.variables ??= new Map()).set(name, variable);
    return variable;
  }

  /** Null for `it` and `_1`. A read can come first, as in `a = a`, and so it too declares. */
  resolve(variable: Variable): LocalVariable | null {
    const { name, declaration, scope } = variable;
    if (declaration.kind === "block") return null;
    if (scope !== this.node && this.outer) return this.outer.resolve(variable);
    return this.variables?.get(name) ?? this.declare(name, declaration);
  }

  private get enclosure(): Scope | null {
    return this.node.kind === "block" ? this.outer : null;
  }
}
