# Reads lines of JSON, each with a program before and after formatting, and answers each with a
# line: "same", "different", "invalid" (as `ruby -c` would say of the output), or "unreadable" when
# this Ruby cannot parse the input. It uses CRuby's own parser, which shares no code with the guard.
require "json"

$VERBOSE = nil
Node = RubyVM::AbstractSyntaxTree::Node

def parse(source)
  # Moving code to another line is what a formatter is for.
  RubyVM::AbstractSyntaxTree.parse(source.gsub("__LINE__", "__FILE__"))
rescue SyntaxError, ArgumentError, EncodingError
  nil
end

def simplify(value)
  case value
  when Node
    simplify_node(value.type, value.children.map { |child| simplify(child) })
  when Array
    value.map { |item| simplify(item) }
  when String
    value.ascii_only? ? value : [value.b, value.encoding]
  when Numeric
    [value.class, value]
  else
    value
  end
end

def simplify_node(type, children)
  case type
  when :BEGIN
    children.first
  when :BLOCK
    statements = children.compact
    (statements.size > 1) ? [:BLOCK, *statements] : statements.first
  when :UNLESS
    [:IF, *children.values_at(0, 2, 1)]
  when :VALUES
    [:LIST, *children]
  when :SCOPE
    [:SCOPE, children.first.compact.sort, *children.drop(1)]
  when :ARGS
    [:ARGS, *children] unless children.all? { |child| !child || child == [Integer, 0] }
  else
    [type, *children]
  end
end

def same?(before, after, migration)
  return true if before == after
  return false unless before.is_a?(Array) && after.is_a?(Array) && before.size == after.size
  return migration && after == [:LIT, before.last.to_sym] if before in [:STR, String]
  before.zip(after).all? { |pair| same?(*pair, migration) }
end

def verdict(input, output)
  before = parse(input) or return "unreadable"
  after = parse(output) or return "invalid"
  migration = input.include?("ActiveRecord::Migration")
  same?(simplify(before), simplify(after), migration) ? "same" : "different"
end

$stdout.sync = true
$stdin.set_encoding("UTF-8").each_line { |line| puts verdict(*JSON.parse(line)) }
