- id: standard
  name: standard
  description: Formats Ruby files and applies the safe fixes.
  entry: standard-ruby --force-exclusion
  args: [--fix]
  language: node
  types: [ruby]
  # The command spreads its files over threads by itself.
  require_serial: true
