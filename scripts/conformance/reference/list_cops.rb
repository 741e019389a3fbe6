# Answers with the cops outside Layout that Standard enables, and with the others that we follow.

require_relative "cop_settings"
require_relative "serve"

serve do |ruby:|
  standard = CopSettings.standard_cops(ruby)
  { standard:, others: CopSettings::BEYOND_STANDARD - standard }
end
