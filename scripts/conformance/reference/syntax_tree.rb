# Formats a file as @prettier/plugin-ruby 4 does, and answers whether it could.

require "fileutils"
require "syntax_tree"
require_relative "serve"

def format_source(source, width, trailing_comma)
  options = SyntaxTree::Formatter::Options.new(trailing_comma:)
  formatter = SyntaxTree::Formatter.new(source, [], width, options:)
  SyntaxTree.parse(source).format(formatter)
  formatter.flush
  formatter.output.join
end

serve do |input:, output:, width:, commas:|
  text = format_source(SyntaxTree.read(input), width, commas)
rescue StandardError, SystemStackError
  false
else
  FileUtils.mkdir_p(File.dirname(output))
  File.binwrite(output, text)
  true
end
