# `npm run package` builds this in a copy of the folder, to which it adds libexec/ and the licence.
require_relative "lib/standard/prettier/package"

Gem::Specification.new do |spec|
  spec.name = "standard-prettier"
  spec.version = StandardPrettier::Package.version
  # `gem build --platform` would be ignored for the platform that it runs on.
  spec.platform = ENV.fetch("STANDARD_GEM_PLATFORM", "ruby")
  spec.summary = "An opinionated, zero-config Ruby formatter and linter"
  spec.authors = ["The prettier-plugin-standard-ruby contributors"]
  spec.license = "MIT"
  spec.required_ruby_version = ">= 2.7"

  spec.files = Dir.glob(%w[LICENSE {exe,lib,libexec}/**/*], base: __dir__)
  spec.bindir = "exe"
  spec.executables = %w[standard standard-ruby]
end
