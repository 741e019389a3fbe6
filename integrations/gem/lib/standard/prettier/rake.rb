require "rake"
require "shellwords"
require_relative "command"

{
  "standard" => ["Check the layout and the rules", []],
  "standard:fix" => ["Format, and apply the safe fixes", %w[--fix]],
  "standard:fix_unsafely" => ["Format, and apply the unsafe fixes too", %w[--fix-unsafely]]
}.each do |name, (description, flags)|
  # Rake adds to a task that exists, and two formatters in a row would undo each other's work.
  Rake::Task[name].clear_actions.clear_comments if Rake::Task.task_defined?(name)

  desc description
  task name do
    status = StandardPrettier::Command.run([*ENV.fetch("STANDARDOPTS", "").shellsplit, *flags])
    exit(status.exitstatus || (128 + status.termsig)) unless status.success?
  rescue StandardPrettier::Error => e
    abort("standard: #{e.message}")
  end
end
