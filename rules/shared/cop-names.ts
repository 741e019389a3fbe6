// Written by scripts/list-cop-names.rb.

/** The cops that Standard enables, by department. */
export const STANDARD_COPS: Readonly<Record<string, string>> = {
  Bundler: `DuplicatedGem InsecureProtocolSource`,
  Gemspec: `DeprecatedAttributeAssignment DuplicatedAssignment`,
  Layout: `AccessModifierIndentation ArgumentAlignment ArrayAlignment
    AssignmentIndentation BeginEndAlignment BlockAlignment BlockEndNewline
    CaseIndentation ClosingHeredocIndentation ClosingParenthesisIndentation
    CommentIndentation ConditionPosition DefEndAlignment DotPosition ElseAlignment
    EmptyComment EmptyLineAfterMagicComment EmptyLineBetweenDefs EmptyLines
    EmptyLinesAfterModuleInclusion EmptyLinesAroundAccessModifier
    EmptyLinesAroundArguments EmptyLinesAroundBeginBody EmptyLinesAroundBlockBody
    EmptyLinesAroundClassBody EmptyLinesAroundExceptionHandlingKeywords
    EmptyLinesAroundMethodBody EmptyLinesAroundModuleBody EndAlignment EndOfLine
    ExtraSpacing FirstArgumentIndentation FirstArrayElementIndentation
    FirstHashElementIndentation HashAlignment HeredocIndentation
    IndentationConsistency IndentationStyle IndentationWidth InitialIndentation
    LeadingCommentSpace LeadingEmptyLines LineContinuationSpacing
    MultilineArrayBraceLayout MultilineBlockLayout MultilineHashBraceLayout
    MultilineMethodCallBraceLayout MultilineMethodCallIndentation
    MultilineMethodDefinitionBraceLayout MultilineOperationIndentation
    ParameterAlignment RescueEnsureAlignment SpaceAfterColon SpaceAfterComma
    SpaceAfterMethodName SpaceAfterNot SpaceAfterSemicolon
    SpaceAroundBlockParameters SpaceAroundEqualsInParameterDefault
    SpaceAroundKeyword SpaceAroundMethodCallOperator SpaceAroundOperators
    SpaceBeforeBlockBraces SpaceBeforeComma SpaceBeforeComment SpaceBeforeFirstArg
    SpaceBeforeSemicolon SpaceInLambdaLiteral SpaceInsideArrayLiteralBrackets
    SpaceInsideArrayPercentLiteral SpaceInsideBlockBraces
    SpaceInsideHashLiteralBraces SpaceInsideParens
    SpaceInsidePercentLiteralDelimiters SpaceInsideRangeLiteral
    SpaceInsideReferenceBrackets SpaceInsideStringInterpolation TrailingEmptyLines
    TrailingWhitespace`,
  Lint: `AmbiguousAssignment AmbiguousOperator AmbiguousRegexpLiteral
    ArrayLiteralInRegexp AssignmentInCondition BigDecimalNew
    BinaryOperatorWithIdenticalOperands BooleanSymbol CircularArgumentReference
    ConstantDefinitionInBlock ConstantOverwrittenInRescue ConstantReassignment
    CopDirectiveSyntax Debugger DeprecatedClassMethods DeprecatedConstants
    DeprecatedOpenSSLConstant DuplicateCaseCondition DuplicateElsifCondition
    DuplicateHashKey DuplicateMagicComment DuplicateMethods
    DuplicateRegexpCharacterClassElement DuplicateRequire DuplicateRescueException
    EachWithObjectArgument ElseLayout EmptyEnsure EmptyExpression
    EmptyInterpolation EmptyWhen EnsureReturn ErbNewArguments FlipFlop
    FloatComparison FloatOutOfRange FormatParameterMismatch
    HashNewWithKeywordArgumentsAsDefault IdentityComparison
    ImplicitStringConcatenation IneffectiveAccessModifier InheritException
    InterpolationCheck ItWithoutArgumentsInBlock LiteralAsCondition
    LiteralAssignmentInCondition LiteralInInterpolation Loop MisplacedMagicComment
    MissingCopEnableDirective MixedCaseRange MixedRegexpCaptureTypes
    MultipleComparison NestedMethodDefinition NestedPercentLiteral
    NextWithoutAccumulator NonDeterministicRequireOrder NonLocalExitFromIterator
    NumberedParameterAssignment OrAssignmentToConstant OrderedMagicComments
    OutOfRangeRegexpRef ParenthesesAsGroupedExpression PercentSymbolArray
    RaiseException RandOne RedundantRegexpQuantifiers RedundantRequireStatement
    RedundantSplatExpansion RedundantStringCoercion RedundantTypeConversion
    RedundantWithIndex RedundantWithObject RefinementImportMethods
    RegexpAsCondition RequireParentheses RequireRangeParentheses
    RequireRelativeSelfPath RescueException RescueType ReturnInVoidContext
    SafeNavigationChain SafeNavigationConsistency SafeNavigationWithEmpty
    SelfAssignment ShadowedArgument ShadowedException SharedMutableDefault
    SuppressedExceptionInNumberConversion SymbolConversion Syntax
    TopLevelReturnWithArgument TrailingCommaInAttributeDeclaration TripleQuotes
    UnderscorePrefixedVariableName UnifiedInteger UnreachableCode
    UnreachablePatternBranch UriEscapeUnescape UriRegexp UselessAssignment
    UselessDefined UselessOr UselessRescue UselessRuby2Keywords UselessSetterCall
    UselessTimes Void`,
  Migration: `DepartmentName`,
  Naming: `BinaryOperatorParameterName BlockParameterName ClassAndModuleCamelCase
    ConstantName HeredocDelimiterCase VariableName`,
  Performance: `BigDecimalWithNumericArgument BindCall Caller CompareWithBlock
    ConcurrentMonotonicTime ConstantRegexp Count Detect DoubleStartEndWith EndWith
    FixedSize FlatMap InefficientHashSearch RangeInclude RedundantMatch
    RedundantMerge RedundantSortBlock RedundantSplitRegexpArgument
    RedundantStringChars RegexpMatch ReverseEach ReverseFirst Size SortReverse
    Squeeze StartWith StringBytesize StringIdentifierArgument StringReplacement
    UnfreezeString UriDefaultParser ZipWithoutBlock`,
  Security: `CompoundHash Eval JSONLoad Open YAMLLoad`,
  Standard: `BlockSingleLineBraces`,
  Style: `Alias AndOr ArrayJoin Attr BarePercentLiterals BeginBlock BlockComments
    CharacterLiteral ClassCheck ClassEqualityComparison ClassMethods
    ColonMethodCall ColonMethodDefinition CommandLiteral ComparableBetween
    ComparableClamp ConditionalAssignment DefWithParentheses DigChain Dir DirEmpty
    EachForSimpleLoop EachWithObject EmptyBlockParameter EmptyCaseCondition
    EmptyElse EmptyLambdaParameter EmptyLiteral EmptyMethod
    EmptyStringInsideInterpolation Encoding EndBlock EvalWithLocation
    ExactRegexpMatch FileNull FileRead FileWrite For GlobalStdStream GlobalVars
    HashConversion HashExcept HashSlice HashSyntax IdenticalConditionalBranches
    IfInsideElse IfUnlessModifierOfIfUnless IfWithBooleanLiteralBranches
    IfWithSemicolon InfiniteLoop ItAssignment ItBlockParameter
    KeywordParametersOrder LambdaCall LineEndConcatenation
    MapCompactWithConditionalBlock MapJoin MethodCallWithoutArgsParentheses
    MissingRespondToMissing MixinGrouping MixinUsage ModuleMemberExistenceCheck
    MultilineIfModifier MultilineIfThen MultilineMemoization MultilineWhenThen
    NegatedWhile NegativeArrayIndex NestedFileDirname NestedModifier
    NestedParenthesizedCalls NestedTernaryOperator NilComparison NilLambda
    NonNilCheck Not NumericLiteralPrefix OneLineConditional OptionalArguments
    OrAssignment ParenthesesAroundCondition PercentLiteralDelimiters Proc
    QuotedSymbols RandomWithOffset RedundantArrayConstructor RedundantArrayFlatten
    RedundantAssignment RedundantBegin RedundantCondition RedundantConditional
    RedundantCurrentDirectoryInPath RedundantDoubleSplatHashBraces
    RedundantException RedundantFileExtensionInRequire RedundantFormat
    RedundantFreeze RedundantHeredocDelimiterQuotes RedundantInterpolation
    RedundantInterpolationUnfreeze RedundantLineContinuation RedundantMinMaxBy
    RedundantParentheses RedundantPercentQ RedundantRegexpArgument
    RedundantRegexpCharacterClass RedundantRegexpConstructor RedundantRegexpEscape
    RedundantReturn RedundantSelf RedundantSort RedundantSortBy
    RedundantStringEscape RedundantStructKeywordInit RescueModifier
    RescueStandardError ReverseFind SafeNavigation Sample SelfAssignment Semicolon
    SingleLineMethods SlicingWithRange StabbyLambdaParentheses StderrPuts
    StringChars StringLiterals StringLiteralsInInterpolation Strip SuperArguments
    SuperWithArgsParentheses SymbolLiteral TallyMethod TernaryParentheses TimeNow
    TrailingBodyOnClass TrailingBodyOnMethodDefinition TrailingBodyOnModule
    TrailingCommaInArguments TrailingCommaInArrayLiteral TrailingCommaInBlockArgs
    TrailingCommaInHashLiteral TrailingMethodEndStatement TrivialAccessors
    UnlessElse UnlessLogicalOperators UnpackFirst VariableInterpolation WhenThen
    WhileUntilDo YAMLFileRead YodaCondition`,
};

/** The rest of those in rubocop and rubocop-performance. */
export const OTHER_COPS: Readonly<Record<string, string>> = {
  Bundler: `DuplicatedGroup GemComment GemFilename GemVersion OrderedGems`,
  Gemspec: `AddRuntimeDependency AttributeAssignment DependencyVersion
    DevelopmentDependencies OrderedDependencies RequireMFA RequiredRubyVersion
    RubyVersionGlobalsUsage`,
  Layout: `ClassStructure EmptyLineAfterGuardClause EmptyLineAfterMultilineCondition
    EmptyLinesAroundAttributeAccessor FirstArrayElementLineBreak
    FirstHashElementLineBreak FirstMethodArgumentLineBreak
    FirstMethodParameterLineBreak FirstParameterIndentation
    HeredocArgumentClosingParenthesis LineContinuationLeadingSpace
    LineEndStringConcatenationIndentation LineLength MultilineArrayLineBreaks
    MultilineAssignmentLayout MultilineHashKeyLineBreaks
    MultilineMethodArgumentLineBreaks MultilineMethodParameterLineBreaks
    RedundantLineBreak SingleLineBlockChain SpaceBeforeBrackets`,
  Lint: `AmbiguousBlockAssociation AmbiguousOperatorPrecedence AmbiguousRange
    ArgumentMismatch ConstantResolution DataDefineOverride DeprecatedReference
    DisjunctiveAssignmentInConstructor DuplicateBranch DuplicateMatchPattern
    DuplicateSetElement EmptyBlock EmptyClass EmptyConditionalBody EmptyFile
    EmptyInPattern HashCompareByIdentity HeredocMethodCallPosition
    IncompatibleIoSelectWithFiberScheduler LambdaWithoutLiteralBlock MissingSuper
    NameTypo NoReturnInBeginEndBlocks NonAtomicFileOperation NumberConversion
    NumericOperationWithConstantResult PercentStringArray
    RedundantCopDisableDirective RedundantCopEnableDirective RedundantDirGlobSort
    RedundantSafeNavigation ScriptPermission SendWithMixinArgument
    ShadowingOuterLocalVariable StructNewOverride SuperArgumentMismatch
    SuppressedException ToEnumArguments ToJSON UnescapedBracketInRegexp
    UnexpectedBlockArity UnmodifiedReduceAccumulator UnreachableLoop
    UnusedBlockArgument UnusedMethodArgument UnusedPrivateMethod
    UselessAccessModifier UselessConstantScoping UselessDefaultValueArgument
    UselessElseWithoutRescue UselessMethodDefinition UselessNumericOperation`,
  Metrics: `AbcSize BlockLength BlockNesting ClassLength CollectionLiteralLength
    CyclomaticComplexity MethodLength ModuleLength ParameterLists
    PerceivedComplexity`,
  Naming: `AccessorMethodName AsciiIdentifiers BlockForwarding FileName
    HeredocDelimiterNaming InclusiveLanguage MemoizedInstanceVariableName
    MethodName MethodParameterName PredicateMethod PredicatePrefix
    RescuedExceptionsVariableName VariableNumber`,
  Performance: `AncestorsInclude ArraySemiInfiniteRangeSlice BlockGivenWithExplicitBlock
    CaseWhenSplat Casecmp ChainArrayAllocation CollectionLiteralInLoop DeletePrefix
    DeleteSuffix IoReadlines MapCompact MapMethodChain MethodObjectAsBlock
    OpenStruct RedundantBlockCall RedundantEqualityComparisonBlock SelectMap
    StringInclude Sum TimesMap`,
  Security: `IoMethods MarshalLoad`,
  Style: `AccessModifierDeclarations AccessorGrouping AmbiguousEndlessMethodDefinition
    ArgumentsForwarding ArrayCoercion ArrayFirstLast ArrayIntersect
    ArrayIntersectWithSingleElement AsciiComments AutoResourceCleanup
    BisectedAttrAccessor BitwisePredicate BlockDelimiters CaseEquality CaseLikeIf
    ClassAndModuleChildren ClassMethodsDefinitions ClassVars CollectionCompact
    CollectionMethods CollectionQuerying CombinableDefined CombinableLoops
    CommentAnnotation CommentedKeyword ConcatArrayLiterals ConstantVisibility
    Copyright DataInheritance DateTime DirectiveScope
    DisableCopsWithinSourceCodeDirective DocumentDynamicEvalDefinition
    Documentation DocumentationMethod DoubleNegation EmptyClassDefinition
    EmptyHeredoc EndlessMethod EnvHome EvenOdd ExpandPathArguments
    ExplicitBlockArgument ExponentialNotation FetchEnvVar FileEmpty FileOpen
    FileTouch FloatDivision FormatString FormatStringToken
    FrozenStringLiteralComment GuardClause HashAsLastArrayItem HashEachMethods
    HashFetchChain HashLikeCase HashLookupMethod HashTransformKeys
    HashTransformValues IfUnlessModifier ImplicitRuntimeError InPatternThen
    InlineComment InverseMethods InvertibleUnlessCondition IpAddresses
    KeywordArgumentsMerging Lambda MagicCommentFormat MapIntoArray MapToHash
    MapToSet MethodCallWithArgsParentheses MethodCalledOnDoEndBlock
    MethodDefParentheses MinMax MinMaxComparison MissingElse ModuleFunction
    MultilineBlockChain MultilineInPatternThen MultilineMethodSignature
    MultilineTernaryOperator MultipleComparison MutableConstant NegatedIf
    NegatedIfElseCondition NegatedUnless Next NumberedParameters
    NumberedParametersLimit NumericLiterals NumericPredicate ObjectThen
    OneClassPerFile OpenStructUse OperatorMethodCall OptionHash
    OptionalBooleanParameter ParallelAssignment PartitionInsteadOfDoubleSelect
    PercentQLiterals PerlBackrefs PredicateWithKind PreferredHashMethods RaiseArgs
    ReduceToHash RedundantArgument RedundantCapitalW RedundantConstantBase
    RedundantEach RedundantFetchBlock RedundantFilterChain RedundantInitialize
    RedundantSelfAssignment RedundantSelfAssignmentBranch RegexpLiteral
    RequireOrder ReturnNil ReturnNilInPredicateMethodDefinition
    SafeNavigationChainLength SelectByKind SelectByRange SelectByRegexp Send
    SendWithLiteralMethodName SignalException SingleArgumentDig
    SingleLineBlockParams SingleLineDoEndBlock SoleNestedConditional
    SpecialGlobalVars StaticClass StringConcatenation StringHashKeys StringMethods
    StructInheritance SwapValues SymbolArray SymbolProc TopLevelMethodDefinition
    TrailingUnderscoreVariable WhileUntilModifier WordArray YodaExpression
    ZeroLengthPredicate`,
};
