# Answers with the cops that standard-rails adds to Standard's.

require_relative "cop_settings"
require_relative "serve"

serve { CopSettings.rails_cops }
