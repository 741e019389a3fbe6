module StandardPrettier
  # The npm package that this gem carries, and that does all the work.
  module Package
    LIBEXEC = File.expand_path("../../../libexec", __dir__)
    ROOT = File.join(LIBEXEC, "node_modules/prettier-plugin-standard-ruby")
    SCRIPT = File.join(ROOT, "dist/standard.js")

    def self.version
      require "json"
      JSON.parse(File.read(File.join(ROOT, "package.json"))).fetch("version")
    end
  end
end
