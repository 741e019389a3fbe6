import {
  COMPARISON_METHODS,
  isCall,
  isEmpty,
  isLiteral,
  isSafeNavigation,
  isSetter,
  literalText,
  soleArgument,
  statementsOf,
  type Context,
  type Rule,
} from "../../../src/lint/index.js";
import { addIfNew } from "../../../src/syntax/grouping.js";
import type {
  Block,
  Call,
  Case,
  CaseIn,
  Def,
  Node,
  VariableTarget,
} from "../../../src/syntax/index.js";
import {
  bindsNamedGroups,
  isPatternTarget,
  walkAsRun,
} from "../../../src/syntax/query/flow/index.js";

/** What the three measures of a method's complexity count. */
export interface Complexity {
  assignments: number;
  calls: number;
  conditions: number;
  cyclomatic: number;
  perceived: number;
}

/** The methods of Array, Hash, Enumerable and Enumerator whose block counts as a loop. */
const ITERATORS = new Set(
  `all? any? bsearch bsearch_index chain chunk chunk_while collect collect! collect_concat combination
  count cycle delete_if detect drop drop_while each each_cons each_entry each_index each_key each_pair
  each_slice each_value each_with_index each_with_object entries fetch fetch_values filter filter_map
  find find_all find_index flat_map grep grep_v group_by has_key? inject keep_if lazy map map! max
  max_by merge merge! min min_by minmax minmax_by none? one? partition permutation product reduce
  reject reject! repeated_combination reverse_each select select! slice_after slice_before slice_when
  sort sort! sort_by sum take take_while tally to_h transform_keys transform_keys! transform_values
  transform_values! uniq with_index with_object zip`.split(/\s+/),
);

const measuredOf = (): Map<Node, Complexity> => new Map();

/** Handlers that get each method's figures. A method is measured once, however many rules ask. */
export function onComplexity(
  handler: (complexity: Complexity, method: Def | Call, context: Context) => void,
): Pick<Rule, "nodes" | "calls"> {
  const check = (method: Def | Call, code: Def | Block, context: Context): void => {
    if (isEmpty(code)) return;
    const measured = context.analyze(measuredOf);
    const complexity = measured.get(method) ?? new Tally(code);
    measured.set(method, complexity);
    handler(complexity, method, context);
  };
  return {
    nodes: { def: (def, context) => check(def, def, context) },
    calls: {
      define_method(call, context) {
        if (call.receiver || !call.block || literalText(soleArgument(call)) === null) return;
        check(call, call.block, context);
      },
    },
  };
}

class Tally implements Complexity {
  assignments = 0;
  calls = 0;
  conditions = 0;
  cyclomatic = 1;
  perceived = 1;
  // A second `a&.b` adds no complexity until `a` is assigned again. The count of paths forgets `a`
  // at the start of that assignment, and the count of conditions at its end.
  private testedForPaths: Set<string> | undefined;
  private testedForConditions: Set<string> | undefined;

  constructor(method: Def | Block) {
    const enter = (node: Node): void => this.enter(node);
    const leave = (node: Node): void => this.leave(node);
    for (const child of method.children) {
      if (child.start >= method.body.start && child !== method.parameters)
        walkAsRun(child, enter, leave);
    }
  }

  private enter(node: Node): void {
    switch (node.kind) {
      case "call":
        return this.countCall(node);
      case "variableTarget":
        return this.countTarget(node);
      case "parameter":
        if (node.name && !node.name.text.startsWith("_")) this.assignments++;
        return;
      case "block":
      case "blockPass":
        if (isCall(node.parent, ITERATORS) && !(node.kind === "block" && node.implicit))
          this.decide();
        return;
      case "if":
        this.decide();
        if (node.form === "ternary" || !node.else) return;
        if (node.else.kind === "else") this.conditions++;
        if (node.form !== "elsif") this.perceived++;
        return;
      case "logical":
      case "rescueModifier":
        return this.decide();
      case "operatorAssignment":
        if (node.operator.text === "||=" || node.operator.text === "&&=") this.decide();
        // RuboCop counts a call on either side, so `a ||= b` is two assignments.
        this.assignments += node.children.filter(isPlainDispatch).length;
        return;
      case "rescue":
        if (node.parent && "rescues" in node.parent && node.parent.rescues[0] === node)
          this.decide();
        return;
      case "while":
        if (!node.postTest) this.decide();
        return;
      case "for":
        this.assignments++;
        return this.decide();
      case "case":
      case "caseIn":
        this.conditions += node.branches.length;
        this.cyclomatic += node.branches.length;
        this.perceived += perceivedWeightOf(node);
        return;
      case "constantTarget":
        this.assignments++;
        return;
      case "yield":
      case "lambda":
        this.calls++;
    }
  }

  private leave(node: Node): void {
    if (!this.testedForConditions && !isSafeNavigation(node)) return;
    if (node.kind === "assignment") this.testedForConditions?.delete(node.target.name.text);
    if (node.kind === "variableTarget" && node.parent?.kind !== "assignment") {
      this.testedForConditions?.delete(node.name.text);
    }
    if (!isSafeNavigation(node) || COMPARISON_METHODS.has(node.method)) return;
    if (isFirstTest(node, (this.testedForConditions ??= new Set()))) this.conditions++;
  }

  private decide(): void {
    this.conditions++;
    this.cyclomatic++;
    this.perceived++;
  }

  private countCall(call: Call): void {
    if (COMPARISON_METHODS.has(call.method)) this.conditions++;
    else if (!bindsNamedGroups(call)) this.calls++;
    if (isSetter(call) && call.parent?.kind !== "rescue") this.assignments++;
    if (isSafeNavigation(call) && isFirstTest(call, (this.testedForPaths ??= new Set()))) {
      this.cyclomatic++;
      this.perceived++;
    }
  }

  private countTarget(target: VariableTarget): void {
    if (isPatternTarget(target)) return;
    const { text } = target.name;
    this.testedForPaths?.delete(text);
    if (!text.startsWith("_")) this.assignments++;
  }
}

function isFirstTest({ receiver }: Call, tested: Set<string>): boolean {
  return receiver?.kind !== "local" || addIfNew(tested, receiver.name.text);
}

function isPlainDispatch(node: Node): boolean {
  if (node.kind === "call") return !node.block && !node.equals && !bindsNamedGroups(node);
  return node.kind === "super" ? !node.block : node.kind === "yield" || node.kind === "defined";
}

/** A branch that only compares the subject with a value counts as 0.2. */
function perceivedWeightOf(node: Case | CaseIn): number {
  if (node.kind === "case") {
    const count = node.branches.length + Math.min(statementsOf(node.else).length, 1);
    return node.subject ? Math.round((count + 4) / 5) : count;
  }
  const simple = node.branches.filter(
    ({ pattern, guard }) => !guard && (isLiteral(pattern) || pattern.kind === "constant"),
  ).length;
  return node.branches.length - simple + Math.round((simple + (node.else ? 1 : 0)) / 5);
}
