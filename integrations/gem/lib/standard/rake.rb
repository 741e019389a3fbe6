# A Rakefile that was written for Standard's gem keeps working. While that gem is in the bundle too,
# the order of the load path must not decide whose tasks these are.
require_relative "prettier"

if (standard = StandardPrettier.standard_gem)
  require File.join(standard.full_gem_path, "lib/standard/rake")
else
  require_relative "prettier/rake"
end
