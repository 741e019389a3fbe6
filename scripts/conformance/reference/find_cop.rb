# Answers with the gem that would hold a rule's cop, whether it is installed, and whether it does.

require_relative "cop_settings"
require_relative "serve"

serve do |rule:|
  gem = CopSettings.gem_of(rule)
  if Gem::Specification.find_all_by_name(gem).empty?
    next { gem:, isInstalled: false, hasCop: false }
  end

  # Standard loads its own cops only with its configuration.
  CopSettings.for_cop(rule, CopSettings::NEWEST_RUBY)
  { gem:, isInstalled: true, hasCop: !RuboCop::Cop::Registry.global.find_by_cop_name(rule).nil? }
end
