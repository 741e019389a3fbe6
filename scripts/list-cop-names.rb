# `ruby scripts/list-cop-names.rb > rules/shared/cop-names.ts`, after a change of the reference gems.

require "standard"
require "rubocop-performance"

options = Standard::LoadsYamlConfig.new.call(nil, nil)
settings =
  Standard::CreatesConfigStore
    .new
    .call(options.merge(ruby_version: Gem::Version.new("3.4")))
    .for_pwd
    .to_h
enabled, others =
  RuboCop::Cop::Registry.global.names.sort.partition { settings.dig(_1, "Enabled") == true }

def table(names)
  names
    .group_by { _1[/\w+/] }
    .map do |department, cops|
      words = cops.map { _1[/\w+\z/] }.join(" ")
      "  #{department}: `#{words.scan(/\S.{0,78}(?= |\z)/).join("\n    ")}`,"
    end
    .join("\n")
end

puts <<~TS
  // Written by scripts/list-cop-names.rb.

  /** The cops that Standard enables, by department. */
  export const STANDARD_COPS: Readonly<Record<string, string>> = {
  #{table(enabled)}
  };

  /** The rest of those in rubocop and rubocop-performance. */
  export const OTHER_COPS: Readonly<Record<string, string>> = {
  #{table(others)}
  };
TS
