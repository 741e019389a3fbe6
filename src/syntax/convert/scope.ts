import type { Block, Node, Variable } from "../nodes/index.js";

const NUMBERED_PARAMETER = /^_[1-9]$/;

/** The locals known at a point of the source. Only a block sees those of the scope around it. */
export class Scope {
  private readonly variables = new Map<string, Variable>();
  // Kept apart, since a nested block does not see them.
  private implicitParameters: Map<string, Variable> | undefined;

  constructor(
    private readonly owner: Node,
    private readonly outer: Scope | null,
    private readonly itIsMethod: boolean,
  ) {}

  /** The variable that a bare `name` reads, or null if it is a call. */
  read(name: string): Variable | null {
    const variable = this.find(name);
    if (variable || this.owner.kind !== "block" || this.owner.parameters) return variable;
    const implicit = name === "it" ? !this.itIsMethod : NUMBERED_PARAMETER.test(name);
    return implicit ? this.implicitParameter(this.owner, name) : null;
  }

  /** The variable that an assignment to `name` writes; the first one declares it. */
  write(name: string, declaration: Variable["declaration"]): Variable {
    return this.find(name) ?? this.declare(name, declaration);
  }

  /** A new variable, which hides any of the same name. */
  declare(name: string, declaration: Variable["declaration"]): Variable {
    const variable = { name, declaration, scope: this.owner };
    this.variables.set(name, variable);
    return variable;
  }

  /** `it` is not one where arguments follow it. */
  isLocal(name: string): boolean {
    return (name === "it" ? this.find(name) : this.read(name)) !== null;
  }

  private find(name: string): Variable | null {
    return this.variables.get(name) ?? this.outer?.find(name) ?? null;
  }

  private implicitParameter(block: Block, name: string): Variable {
    block.implicit = name === "it" ? "it" : "numbered";
    this.implicitParameters ??= new Map();
    const variable = this.implicitParameters.get(name) ?? {
      name,
      declaration: block,
      scope: block,
    };
    this.implicitParameters.set(name, variable);
    return variable;
  }
}
