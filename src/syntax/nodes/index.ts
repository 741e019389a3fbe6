import type * as Base from "./base.js";
import type * as Calls from "./calls.js";
import type * as Control from "./control.js";
import type * as Definitions from "./definitions.js";
import type * as Literals from "./literals.js";
import type * as Patterns from "./patterns.js";
import type * as Variables from "./variables.js";

export type * from "./base.js";
export type * from "./calls.js";
export type * from "./control.js";
export type * from "./definitions.js";
export type * from "./literals.js";
export type * from "./patterns.js";
export type * from "./variables.js";

export type Node =
  | Base.Program
  | Base.Body
  | Base.Verbatim
  | Calls.Call
  | Calls.Super
  | Calls.Yield
  | Calls.Block
  | Calls.Lambda
  | Calls.BlockPass
  | Calls.ForwardedArguments
  | Control.If
  | Control.Else
  | Control.While
  | Control.For
  | Control.Case
  | Control.When
  | Control.Begin
  | Control.Rescue
  | Control.Ensure
  | Control.RescueModifier
  | Control.Return
  | Control.Break
  | Control.Next
  | Control.Redo
  | Control.Retry
  | Control.Logical
  | Control.Defined
  | Control.Parentheses
  | Control.Hook
  | Definitions.Def
  | Definitions.Parameters
  | Definitions.Parameter
  | Definitions.Class
  | Definitions.Module
  | Definitions.SingletonClass
  | Definitions.Alias
  | Definitions.Undef
  | Literals.Nil
  | Literals.True
  | Literals.False
  | Literals.Self
  | Literals.SourceKeyword
  | Literals.IntegerLiteral
  | Literals.FloatLiteral
  | Literals.RationalLiteral
  | Literals.ImaginaryLiteral
  | Literals.Text
  | Literals.Interpolation
  | Literals.StringLiteral
  | Literals.Concatenation
  | Literals.Heredoc
  | Literals.Shell
  | Literals.SymbolLiteral
  | Literals.RegexpLiteral
  | Literals.ArrayLiteral
  | Literals.HashLiteral
  | Literals.Pair
  | Literals.Splat
  | Literals.DoubleSplat
  | Literals.RangeLiteral
  | Patterns.CaseIn
  | Patterns.In
  | Patterns.PatternMatch
  | Patterns.ArrayPattern
  | Patterns.HashPattern
  | Patterns.AlternativePattern
  | Patterns.CapturePattern
  | Patterns.Pin
  | Variables.Local
  | Variables.InstanceVariable
  | Variables.ClassVariable
  | Variables.GlobalVariable
  | Variables.BackReference
  | Variables.Constant
  | Variables.ConstantTarget
  | Variables.VariableTarget
  | Variables.Targets
  | Variables.Assignment
  | Variables.OperatorAssignment
  | Variables.MultipleAssignment;

export type Kind = Node["kind"];

export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;
