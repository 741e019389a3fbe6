# Answers with one cop's offenses in a text and the text after its corrections, or with null when
# the text is not valid Ruby.

require "fileutils"
require "tmpdir"
require_relative "cop_run"
require_relative "serve"

def write_project(files)
  files.each do |path, text|
    FileUtils.mkdir_p(File.dirname(path.to_s))
    File.write(path.to_s, text)
  end
end

serve do |rule:, code:, path:, ruby:, files:, plugins:, **|
  settings = CopSettings.for_cop(rule, ruby.to_f, plugins)
  Dir.mktmpdir do |folder|
    Dir.chdir(folder) do
      # Bundler reads no lockfile without a Gemfile beside it.
      write_project({ :Gemfile => "", **files, path.to_sym => code })
      RuboCop::Rails::SchemaLoader.reset! if defined?(RuboCop::Rails::SchemaLoader)
      run = CopRun.new(root: Dir.pwd, ruby: ruby.to_f, settings:, only: [rule])
      file = File.expand_path(path)
      source = run.parse(code, file)
      source && { offenses: run.offenses(source), fixed: run.fix(code, file) }
    end
  end
end
