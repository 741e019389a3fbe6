require_relative "cop_settings"

# Some cops, set up for one project folder and one Ruby version.
class CopRun
  MAX_FIX_PASSES = 20

  # With no `only`, all the cops run. `overrides` is merged into the settings of each.
  def initialize(root:, ruby:, settings: CopSettings.for_ruby(ruby), only: nil, overrides: {})
    names = CopSettings.enabled_in(settings)
    names &= only if only
    settings = settings.merge(names.to_h { [_1, settings[_1].merge(overrides)] })
    # A deep copy, since each `Exclude` is anchored in place.
    @config =
      RuboCop::Config.new(Marshal.load(Marshal.dump(settings)), File.join(root, ".rubocop.yml"))
    @config.make_excludes_absolute
    @cops = names.map { RuboCop::Cop::Registry.global.find_by_cop_name(_1) }
    @registry = RuboCop::Cop::Registry.new(@cops)
  end

  # Nil when the text is not valid Ruby.
  def parse(text, path)
    ruby = @config.target_ruby_version
    parser_engine = (ruby >= 3.3) ? :parser_prism : :parser_whitequark
    source = RuboCop::ProcessedSource.new(text, ruby, path, parser_engine:)
    source.config = @config
    source.registry = @registry
    source if source.valid_syntax?
  end

  def offenses(source)
    team
      .investigate(source)
      .offenses
      .reject(&:disabled?)
      .map do |offense|
        {
          rule: offense.cop_name,
          line: offense.line,
          column: offense.real_column,
          message:
            offense
              .message
              .delete_prefix("#{offense.cop_name}: ")
              .force_encoding(Encoding::UTF_8)
              .scrub,
          correctable: offense.correctable?
        }
      end
  end

  # The text after all corrections, safe or not.
  def fix(text, path)
    MAX_FIX_PASSES.times do
      source = parse(text, path) or break
      options = { autocorrect: true, stdin: text }
      team(options).investigate(source)
      break if options[:stdin] == text

      text = options[:stdin]
    end
    text
  end

  private

  # A new team each time, or Lint/DuplicateMethods would remember the methods of other files.
  def team(options = {})
    RuboCop::Cop::Team.new(@cops.map { _1.new(@config, options) }, @config, options)
  end
end
