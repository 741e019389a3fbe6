# The cops that our rules are held to: Standard's with Standard's settings, and the rest with the
# defaults of their gems.
module CopSettings
  BEYOND_STANDARD =
    {
      "Betterment" => %w[
        ActiveJobPerformable
        AllowlistBlocklist
        AuthorizationInController
        DynamicParams
        ImplicitRedirectType
        MemoizationWithArguments
        ServerErrorAssertion
        SitePrismLoaded
        SpecHelperRequiredOutsideSpecDir
        Timeout
        UnscopedFind
      ],
      "Lint" => %w[ShadowingOuterLocalVariable UnusedMethodArgument],
      "Metrics" => %w[
        AbcSize
        BlockLength
        BlockNesting
        ClassLength
        CollectionLiteralLength
        CyclomaticComplexity
        MethodLength
        ModuleLength
        ParameterLists
        PerceivedComplexity
      ],
      "Naming" => %w[MethodName],
      "Performance" => %w[
        Caller
        CaseWhenSplat
        Casecmp
        CompareWithBlock
        Count
        Detect
        DoubleStartEndWith
        EndWith
        FixedSize
        FlatMap
        InefficientHashSearch
        RangeInclude
        RedundantBlockCall
        RedundantMatch
        RedundantMerge
        RegexpMatch
        ReverseEach
        Size
        StartWith
        StringReplacement
        TimesMap
        UnfreezeString
        UriDefaultParser
      ],
      "Rails" => %w[
        HasManyOrHasOneDependent
        OutputSafety
        ReversibleMigration
        UniqueValidationWithoutIndex
      ],
      "RSpec" => %w[Focus MultipleExpectations NestedGroups],
      "Style" => %w[Documentation FrozenStringLiteralComment],
      "ThreadSafety" => %w[
        ClassAndModuleAttributes
        ClassInstanceVariable
        DirChdir
        MutableClassInstanceVariable
        NewThread
        RackMiddlewareInstanceVariable
      ]
    }.flat_map { |department, names| names.map { "#{department}/#{_1}" } }

  DEFAULTS_FROM = {
    "Betterment" => "betterlint",
    "Performance" => "rubocop-performance",
    "Rails" => "rubocop-rails",
    "RSpec" => "rubocop-rspec",
    "ThreadSafety" => "rubocop-thread_safety"
  }.freeze

  # Standard brings the gems of all other departments with it.
  OWN_GEMS = DEFAULTS_FROM.except("Performance").merge("Rails" => "standard-rails").freeze

  FEATURES = {
    "standard" => %w[standard rubocop-performance],
    "standard-rails" => %w[standard rubocop-performance standard-rails],
    "betterlint" => %w[rubocop rubocop/cop/betterment]
  }.freeze

  NEWEST_RUBY = 4.0

  # RuboCop anchors each `Exclude` at the folder where it was loaded.
  LOADED_IN = Dir.pwd

  class << self
    # The one gem that must be installed to run a cop.
    def gem_of(name)
      OWN_GEMS.fetch(name[/\w+/], "standard")
    end

    def load_gem(gem_name)
      FEATURES.fetch(gem_name, [gem_name]).each { require _1 }
    end

    def load_all_gems
      ["standard", *OWN_GEMS.values].each { load_gem(_1) }
    end

    # A configuration for one cop, which loads no gem but the cop's own and the `plugins`.
    def for_cop(name, version, plugins = [])
      load_gem(gem_of(name))
      has_rails = gem_of(name) == "standard-rails" || plugins.include?("standard-rails")
      plugins = has_rails ? ["standard-rails"] : []
      is_standards = has_rails || gem_of(name) == "standard"
      settings = is_standards ? standard(version, plugins) : plain_rubocop(version)
      unless is_standards && enabled_in(standard(NEWEST_RUBY, plugins)).include?(name)
        department = name[/\w+/]
        settings =
          settings.merge(
            department => defaults(department),
            name => defaults(name).merge("Enabled" => true)
          )
      end
      settings.transform_values { unanchor(_1) }
    end

    # A whole RuboCop configuration, with patterns that fit any project.
    def for_ruby(version)
      (@for_ruby ||= {})[version] ||= begin
        load_all_gems
        # Standard loads a plugin's cops only with its configuration.
        rails_cops
        gate = standard(version)
        # A cop that Standard turns off for an old Ruby stays off.
        extras = BEYOND_STANDARD - standard_cops(NEWEST_RUBY)
        settings = extras.to_h { [_1, defaults(_1).merge("Enabled" => true)] }
        departments = DEFAULTS_FROM.keys.to_h { [_1, defaults(_1)] }
        gate.merge(departments, settings).transform_values { unanchor(_1) }
      end
    end

    def standard_cops(version)
      enabled_in(standard(version))
    end

    def rails_cops
      enabled_in(standard(NEWEST_RUBY, ["standard-rails"])) - standard_cops(NEWEST_RUBY)
    end

    def enabled_in(settings)
      settings.keys.grep(%r{\A(?!Layout/).+/}).select { settings[_1]["Enabled"] == true }.sort
    end

    private

    def standard(version, plugins = [])
      (@standard ||= {})[[version, plugins]] ||= begin
        ["standard", *plugins].each { load_gem(_1) }
        options = Standard::LoadsYamlConfig.new.call(nil, nil)
        options.update(
          ruby_version: Gem::Version.new(version.to_s),
          default_ignores: false,
          plugins:
        )
        Standard::CreatesConfigStore.new.call(options).for_pwd.to_h
      end
    end

    def plain_rubocop(version)
      settings = RuboCop::ConfigLoader.default_configuration.to_h
      settings.merge("AllCops" => settings["AllCops"].merge("TargetRubyVersion" => version))
    end

    def defaults(name)
      gem_name = DEFAULTS_FROM.fetch(name[/\w+/], "rubocop")
      (@defaults ||= {})[gem_name] ||= begin
        folder = (Gem.loaded_specs[gem_name] || Gem::Specification.find_by_name(gem_name)).gem_dir
        YAML.unsafe_load_file(File.join(folder, "config/default.yml"))
      end
      @defaults[gem_name].fetch(name, {})
    end

    def unanchor(section)
      return section unless section.is_a?(Hash) && section["Exclude"]

      relative =
        section["Exclude"].map { _1.is_a?(String) ? _1.delete_prefix("#{LOADED_IN}/") : _1 }
      section.merge("Exclude" => relative)
    end
  end
end
