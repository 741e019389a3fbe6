# Answers with the gem that would hold a rule's cop, whether it is installed, and whether it does.

require_relative "cop_settings"
require_relative "serve"

serve do |rule:|
  gem = CopSettings.gem_of(rule)
  next {gem:, isInstalled: false, hasCop: false} if Gem::Specification.find_all_by_name(gem).empty?

  CopSettings.load_gem(gem)
  {gem:, isInstalled: true, hasCop: !RuboCop::Cop::Registry.global.find_by_cop_name(rule).nil?}
end
