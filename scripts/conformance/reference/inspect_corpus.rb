# Answers with a file's offenses and its Metrics figures, or with null when it is not valid Ruby.

require_relative "cop_run"
require_relative "serve"

# Style/EmptyLiteral reports less while this cop is on, and under Standard it is off.
APART = "Style/FrozenStringLiteralComment"

runs = {}

serve do |root:, path:, ruby:, measured:, **|
  settings = CopSettings.for_ruby(ruby)
  gate, apart, figures =
    runs[root] ||= [
      CopRun.new(root:, ruby:, settings: settings.merge(APART => { "Enabled" => false })),
      CopRun.new(root:, ruby:, only: [APART]),
      CopRun.new(root:, ruby:, only: measured, overrides: { "Max" => 0 })
    ]
  unless Dir.pwd == root
    Dir.chdir(root)
    RuboCop::Rails::SchemaLoader.reset!
  end
  file = File.join(root, path)
  source = gate.parse(File.read(file, mode: "rb:UTF-8"), file)
  next unless source

  offenses = gate.offenses(source) + apart.offenses(source)
  { offenses:, figures: figures.offenses(source) }
end
