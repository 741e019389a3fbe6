require_relative "package"

module StandardPrettier
  class Error < StandardError
  end

  # Starts the package's command: with the gem's own Node, or else with the one on the PATH.
  module Command
    OWN_NODE = File.join(Package::LIBEXEC, Gem.win_platform? ? "node.exe" : "node")
    EXIT_ERROR = 2

    class << self
      # Becomes the command, so that streams, signals and exit status are its own.
      def exec(arguments)
        # Windows cannot replace a process. Its console sends Ctrl-C to the child too.
        if Gem.win_platform?
          trap("INT") {}
          exit(run(arguments).exitstatus)
        end
        start(arguments) { |*line| Kernel.exec(*line) }
      rescue Error => e
        # Not `warn`, which RUBYOPT=-W0 would silence.
        $stderr.write("standard: #{e.message}\n")
        exit(EXIT_ERROR)
      end

      def run(arguments)
        Process.wait2(start(arguments) { |*line| Process.spawn(*line) }).last
      end

      # Yields the environment and the words of the command line, once for each Node that it tries.
      def start(arguments)
        causes =
          nodes.map do |node|
            return yield(environment, node, Package::SCRIPT, *arguments)
          rescue Errno::ENOENT, Errno::EACCES => e
            e.message
          end
        raise Error, no_node_message(causes)
      end

      private

      # RubyGems gives Alpine the gem for Linux too, whose Node needs glibc.
      def nodes
        can_run = File.exist?(OWN_NODE) && !RUBY_PLATFORM.include?("musl")
        can_run ? [OWN_NODE, "node"] : ["node"]
      end

      # From these the command knows how to call itself, in hints and hooks.
      def environment
        gemfile = ENV["BUNDLE_GEMFILE"] if defined?(Bundler)
        { "STANDARD_GEM" => "1", "STANDARD_GEMFILE" => gemfile }
      end

      def no_node_message(causes)
        if File.exist?(OWN_NODE)
          "The Node in the standard-prettier gem does not run on this system, and there is none " \
            "on the PATH (#{causes.join("; ")}). Install Node 20 or later."
        else
          "This is the plain standard-prettier gem, which needs Node 20 or later on the PATH, " \
            "and there is none (#{causes.join("; ")}). Install Node, or the gem for " \
            "#{Gem::Platform.local}, if there is one: that has its own."
        end
      end
    end
  end
end
