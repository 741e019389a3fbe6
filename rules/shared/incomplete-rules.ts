// Rules whose silence does not show that a directive for them can go.

const setOf = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

/** Their `differs` notes name code that the cop reports and they do not. */
export const NARROWER_THAN_COP = setOf(`
  Betterment/AuthorizationInController Lint/CopDirectiveSyntax Lint/DeprecatedOpenSSLConstant
  Lint/DuplicateMethods Lint/DuplicateRequire Lint/EnsureReturn Lint/ErbNewArguments
  Lint/FloatOutOfRange Lint/FormatParameterMismatch Lint/LiteralAsCondition
  Lint/MissingCopEnableDirective Lint/NestedMethodDefinition Lint/NestedPercentLiteral
  Lint/NextWithoutAccumulator Lint/ParenthesesAsGroupedExpression Lint/RedundantCopDisableDirective
  Lint/RedundantSplatExpansion Lint/SafeNavigationConsistency Lint/ShadowedArgument
  Lint/ShadowedException Lint/SymbolConversion Lint/UnreachableCode Lint/UselessAssignment
  Lint/UselessOr Metrics/ParameterLists Naming/ConstantName Naming/MethodName Performance/FixedSize
  Performance/FlatMap Performance/RedundantBlockCall Performance/RedundantSplitRegexpArgument
  Performance/StringBytesize Performance/StringIdentifierArgument Performance/ZipWithoutBlock
  Rails/ActiveRecordCallbacksOrder Rails/AfterCommitOverride Rails/ApplicationRecord
  Rails/DuplicateAssociation Rails/DuplicateScope Rails/HasManyOrHasOneDependent Rails/OutputSafety
  Rails/ReversibleMigration Rails/UniqueValidationWithoutIndex Style/CommandLiteral
  Style/Documentation Style/EmptyStringInsideInterpolation Style/EvalWithLocation Style/FileNull
  Style/FileWrite Style/GlobalStdStream Style/HashExcept Style/HashSlice
  Style/IfWithBooleanLiteralBranches Style/InfiniteLoop Style/LineEndConcatenation
  Style/MapCompactWithConditionalBlock Style/MixinGrouping Style/MultilineMemoization
  Style/NegativeArrayIndex Style/NestedModifier Style/NestedTernaryOperator
  Style/ParenthesesAroundCondition Style/RandomWithOffset Style/RedundantFormat
  Style/RedundantMinMaxBy Style/RedundantPercentQ Style/RedundantRegexpArgument
  Style/RedundantRegexpEscape Style/RedundantReturn Style/RedundantSelf Style/RedundantSortBy
  Style/RedundantStringEscape Style/SafeNavigation Style/Sample Style/TernaryParentheses
  Style/TrailingCommaInBlockArgs Style/UnpackFirst ThreadSafety/ClassInstanceVariable
  ThreadSafety/MutableClassInstanceVariable ThreadSafety/RackMiddlewareInstanceVariable`);

/** They accept code that has a comment in it, and the directive may be that comment. */
export const HEEDS_COMMENTS = setOf(`
  Lint/EmptyWhen Style/EmptyElse Style/IfInsideElse Style/LambdaCall Style/LineEndConcatenation
  Style/MethodCallWithoutArgsParentheses`);
