// Programs are written against these names, so a name may be added here but never taken away.
import { join } from "node:path";
import { format } from "prettier";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/generate-listing.js";
import * as api from "../src/index.js";

const names = (list) => list.trim().split(/\s+/).sort();

const DOCUMENTED = names(`
  RefusalError RubySyntaxError between blockParameterNames branchBodies chainRoot chainedCall
  constantName default defineRule enclosing enclosingDef findAll findAncestor findNode
  findOption fix format hasBlock insertAfter insertBefore isCall isCommand isCondition
  isConstant isInteger isKernelCall isKind isLiteral isLocal isSafeNavigation isSame isSetter
  isString isSymbol isValueUsed lastStatement lint literalText needsParentheses onCalls onNodes
  operandText parametersOf remove removeArgument removeStatement replace replaceExpression
  soleArgument soleStatement span symbolProcOf testRule unsafe withoutBlock withoutParentheses
  wrap`);

const PLUGIN_PARTS = names("defaultOptions languages options parsers printers");

const DEPRECATED = names(`
  ASSIGNMENT_KINDS ATTRIBUTE_MACROS COMPARISON_METHODS METHOD_DEFINERS NAMESPACE_KINDS
  NUMBER_KINDS OPERATOR_METHODS SCOPE_KINDS STRING_KINDS VARIABLE_KINDS ancestors argumentsRange
  assignedValue blockPassOf catchesReturn commandOpenedBy commentsIn contains disables elseBody
  findPair findRepeats fingerprint firstIndex frozenStringSetting hasClauses hasRawBytes
  heredocsIn ifChain implicitParameterReads indentationOf isAccessModifier isAmong isArgument
  isAssignedIn isAssignment isBareArray isBasicLiteral isBlockOf isClassConstructor isEmpty
  isFalsyLiteral isImplicitResult isInterpolated isLambdaOrProc isLocalInScope isLooser
  isPlainStatement isRescued isSingleLine isSoleParameter isSourceKeyword isStaticLiteral
  isTarget isTested isTruthyLiteral jumpsOf keepOnly loosestAtRightEdge mayHaveEffect
  nextStatement optionsOf overlaps ownerOf pairsOf parenthesizeArguments plainArguments
  precedenceOf precedesArgument previousStatement removeCall removeElement signedNames
  statementsOf stringSource stringValue swap symbolSource textOf usesName usesOf walk wholeLines
  withParentheses worksOnNil`);

const TYPES = names(`
  Alias AlternativePattern ArgumentList ArrayLiteral ArrayPattern Assignment BackReference Begin
  Block BlockPass Body Break Call CallShape CapturePattern Case CaseIn Class ClassVariable
  Clauses Comment Concatenation Conditional Constant ConstantTarget Context Correction Def
  Defined Directive DoubleSplat Edit Else Ensure False Fix FixOptions FixResult FloatLiteral For
  FormatOptions ForwardedArguments GlobalVariable Handler HashLiteral HashPattern Heredoc Hook
  If ImaginaryLiteral In InstanceVariable IntegerLiteral Interpolation Kind Lambda Lines
  LintOptions LintResult Local Location Logical Matched Module MultipleAssignment Names Next Nil
  Node NodeBase NodeOf Offense OperatorAssignment Pair Parameter ParameterForm Parameters
  Parentheses Part PatternMatch Pin Position Precedence Program ProjectFacts ProjectFiles Range RangeLiteral
  RationalLiteral Redo RegexpLiteral Rescue RescueModifier Retry Return Rule Self Setting
  Severity Shell SingletonClass SourceKeyword Splat StringLiteral Super SymbolLiteral Target
  Targets Text Tier Token Tree True Undef Variable VariableTarget Verbatim When While Yield`);

const entry = join(ROOT, "src/index.ts");
const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(entry)),
);

test("the package exports exactly these values", () => {
  expect(Object.keys(api).sort()).toEqual([...DOCUMENTED, ...PLUGIN_PARTS, ...DEPRECATED].sort());
});

test("Prettier takes the module itself for the plugin", async () => {
  for (const name of Object.keys(api.default)) expect(api[name]).toBe(api.default[name]);
  const plugins = [await import("../src/index.js")];
  expect(await format("puts   'hi'", { filepath: "a.rb", plugins })).toBe('puts "hi"\n');
});

test("the package exports exactly these types", () => {
  const types = exported.map(({ name }) => name).filter((name) => !(name in api));
  expect(types.sort()).toEqual(TYPES);
});

test("an editor marks the undocumented names, and no others, as deprecated", () => {
  const marked = exported.filter(({ declarations }) => ts.getJSDocDeprecatedTag(declarations[0]));
  expect(marked.map(({ name }) => name).sort()).toEqual(DEPRECATED);
});

test("the options of lint and fix keep their names", () => {
  const optionsOf = (type) =>
    checker
      .getDeclaredTypeOfSymbol(exported.find(({ name }) => name === type))
      .getProperties()
      .map(({ name }) => name)
      .sort();
  const forLint =
    "advice except files format only path plugins rubyVersion rules targetRailsVersion";
  expect(optionsOf("LintOptions")).toEqual(names(forLint));
  expect(optionsOf("FixOptions")).toEqual(names(`${forLint} unsafe`));
});
