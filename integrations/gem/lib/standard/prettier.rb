# Not `Standard::Prettier`: an app may well have a model named Standard.
module StandardPrettier
  # Standard's own gem, if it is in the bundle. It keeps the names that both gems answer to.
  def self.standard_gem
    Gem.loaded_specs["standard"]
  end
end

require_relative "prettier/railtie" if defined?(Rails::Railtie)
