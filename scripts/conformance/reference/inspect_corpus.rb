# Answers with a file's offenses and its Metrics figures, or with null when it is not valid Ruby.

require_relative "cop_run"
require_relative "serve"

runs = {}

serve do |root:, path:, ruby:, measured:, **|
  gate, figures =
    runs[root] ||= [
      CopRun.new(root:, ruby:),
      CopRun.new(root:, ruby:, only: measured, overrides: { "Max" => 0 })
    ]
  unless Dir.pwd == root
    Dir.chdir(root)
    RuboCop::Rails::SchemaLoader.reset!
  end
  file = File.join(root, path)
  source = gate.parse(File.read(file, mode: "rb:UTF-8"), file)
  source && { offenses: gate.offenses(source), figures: figures.offenses(source) }
end
