import type { Call, Clauses, Node, Tree, Variable, VariableTarget } from "../../index.js";
import { findNode } from "../search.js";
import { branchAt, scopeBranch, type Branch } from "./branches.js";
import { walkAsRun } from "./order.js";
import { Scope } from "./scopes.js";
import type { Access, LocalVariable } from "./variable.js";
import { isPatternTarget, namesBoundBy, writerOf } from "./writers.js";

/** Every local variable of the file, from one pass over it. */
export function findVariables({ program }: Tree): readonly LocalVariable[] {
  const trace = new Trace(program);
  walkAsRun(
    program,
    (node) => trace.enter(node),
    (node) => trace.leave(node),
  );
  return trace.variables;
}

/** Follows the code in the order in which it runs, and notes each access to a variable. */
class Trace {
  readonly variables: LocalVariable[] = [];
  private scope: Scope;
  private branch: Branch;
  private heredoc: Node | null = null;
  private jumps = 0;

  constructor(program: Node) {
    this.scope = new Scope(program, null);
    this.branch = scopeBranch(program, null);
  }

  enter(node: Node): void {
    this.branch = branchAt(node, this.branch);
    switch (node.kind) {
      case "local":
        this.note("read", this.scope.resolve(node.variable), node);
        break;
      case "variableTarget":
        if (node.variable) this.enterTarget(node, node.variable);
        break;
      case "def":
      case "block":
      case "class":
      case "module":
      case "singletonClass":
        this.scope = new Scope(node, this.scope);
        this.branch = scopeBranch(node, this.branch);
        if (retries(node)) this.enterLoop(node);
        break;
      case "begin":
        if (retries(node)) this.enterLoop(node);
        break;
      case "for":
      case "while":
        this.enterLoop(node);
        break;
      case "heredoc":
        this.heredoc ??= node;
        break;
    }
  }

  leave(node: Node): void {
    switch (node.kind) {
      case "call":
        if (node.method === "=~") this.writeNamedGroups(node);
        else if (node.method === "binding" && node.arguments.length === 0) this.readAll(node);
        break;
      case "assignment":
      case "operatorAssignment":
      case "multipleAssignment":
        this.write(node.target);
        break;
      case "parameter":
        if (node.name) this.scope.declare(node.name.text, node);
        break;
      case "super":
        if (!node.open && node.arguments.length === 0) this.readAll(node, isMethodParameter);
        break;
      case "verbatim":
        this.readAll(node);
        break;
      case "break":
      case "next":
      case "redo":
        if (this.scope.loop) this.jumps++;
        break;
    }
    this.close(node);
  }

  /** Ends whatever began at the node. */
  private close(node: Node): void {
    const { scope } = this;
    if (scope.loop?.node === node) scope.loop = scope.loop.outer;
    if (scope.node === node) {
      for (const variable of scope.own) this.variables.push(variable);
      this.scope = scope.outer ?? scope;
    }
    while (this.branch.node === node && this.branch.outer) this.branch = this.branch.outer;
    if (this.heredoc === node) this.heredoc = null;
  }

  private enterLoop(node: Node): void {
    this.scope.loop = { node, outer: this.scope.loop };
  }

  /** An assignment writes once its value is known. A pattern may not match, so it only declares. */
  private enterTarget(target: VariableTarget, variable: Variable): void {
    const { kind } = writerOf(target);
    if (kind === "operatorAssignment") this.note("read", this.scope.resolve(variable), target);
    else if (kind === "rescue" || kind === "for") this.write(target);
    else if (isPatternTarget(target)) this.scope.resolve(variable);
  }

  private write(target: Node): void {
    if (target.kind === "targets" || target.kind === "splat") {
      for (const child of target.children) this.write(child);
    } else if (target.kind === "variableTarget" && target.variable) {
      this.note("write", this.scope.resolve(target.variable), target);
    }
  }

  private writeNamedGroups(match: Call): void {
    for (const name of namesBoundBy(match)) {
      this.note("write", this.scope.find(name) ?? this.scope.declare(name, match), match);
    }
  }

  private readAll(node: Node, test?: (variable: LocalVariable) => boolean): void {
    for (const variable of this.scope.visible) {
      if (!test || test(variable)) this.note("implicitRead", variable, node);
    }
  }

  private note(action: Access["action"], variable: LocalVariable | null, node: Node): void {
    const { branch, jumps, scope } = this;
    const offset = (this.heredoc ?? node).start;
    const isForeign = scope.node !== variable?.scope;
    // The `a` of `def a.b` is read before that scope begins.
    const isInHeader = scope.node.kind !== "block" && scope.outer?.node === variable?.scope;
    const inClosure = node.kind === "verbatim" || (isForeign && !isInHeader);
    const loop = isForeign ? null : scope.loop;
    variable?.accesses.push({ action, node, offset, branch, loop, jumps, inClosure });
  }
}

function isMethodParameter({ declaration, scope }: LocalVariable): boolean {
  return declaration.kind === "parameter" && scope.kind === "def";
}

function retries({ rescues }: Clauses): boolean {
  return rescues.some((rescue) => findNode(rescue, ({ kind }) => kind === "retry"));
}
