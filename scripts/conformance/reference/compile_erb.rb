# Answers with a template as Rails compiles it, whether that is valid Ruby, and its markup.
require "action_view"
require "action_view/template/handlers/erb/erubi"
require_relative "serve"

def valid?(ruby)
  RubyVM::InstructionSequence.compile(ruby)
  true
rescue SyntaxError
  false
end

def markup_of(template)
  template.gsub(Erubi::Engine::DEFAULT_REGEXP) do |tag|
    indicator, _code, tail, space = Regexp.last_match.captures
    %w[# %].include?(indicator) ? tag : "<%#{indicator} #{tail}%>#{space}"
  end
end

serve do |template:, **|
  body = ActionView::Template::Handlers::ERB::Erubi.new(template, trim: true).src
  ruby = "def template\n#{body}\nend\n"
  { body:, ruby:, isValid: valid?(ruby), markup: markup_of(template) }
end
