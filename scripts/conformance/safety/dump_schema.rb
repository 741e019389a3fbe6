# Runs a folder of migrations against an empty SQLite database, and prints how each one ended and
# then the schema. A migration that needs its application fails, and must fail alike once formatted.
require "active_record"

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Migration.verbose = false

Dir[File.join(ARGV.fetch(0), "*.rb")].each do |path|
  load path
  name = File.read(path)[/^class (\S+) < ActiveRecord::Migration/, 1]
  Object.const_get(name).migrate(:up)
  puts "ran #{File.basename(path)}"
rescue StandardError, ScriptError => error
  puts "failed #{File.basename(path)}: #{error.class}"
end

ActiveRecord::SchemaDumper.dump(ActiveRecord::Base.connection_pool, $stdout)
