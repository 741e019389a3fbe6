require "ruby_lsp/addon"
require_relative "../../standard/prettier"
require_relative "range_formatting"
require_relative "runner"

RubyLsp::Addon.depend_on_ruby_lsp!(">= 0.23")

module RubyLsp
  module StandardPrettier
    class Addon < RubyLsp::Addon
      def name
        "standard-prettier"
      end

      def version
        ::StandardPrettier::Package.version
      end

      def activate(global_state, outgoing_queue)
        @global_state = global_state
        @outgoing_queue = outgoing_queue
        @runner = Runner.new(global_state, outgoing_queue, global_state.settings_for_addon(name))
        global_state.register_formatter(name, @runner)
        # VS Code offers a fixed list of formatters, which has this one.
        global_state.register_formatter("standard", @runner) unless ::StandardPrettier.standard_gem
        watch_files if linter? && global_state.supports_watching_files
      end

      def deactivate
        @runner&.stop
      end

      def workspace_did_change_watched_files(changes)
        return unless linter? && @runner.depends_on?(changes.map { |change| change[:uri] })

        @runner.forget_diagnostics
        return unless @global_state.client_capabilities.supports_diagnostic_refresh

        ask_editor("workspace/diagnostic/refresh", nil)
      end

      private

      def linter?
        @global_state.active_linters.include?(@runner)
      end

      # Only the server knows which files are settings: a team's rule may have any name.
      def watch_files
        watcher = {
          id: "#{name}-watcher",
          method: "workspace/didChangeWatchedFiles",
          registerOptions: {
            watchers: [{ globPattern: "**/*" }]
          }
        }
        ask_editor("client/registerCapability", { registrations: [watcher] })
      end

      def ask_editor(method, params)
        @request_count = @request_count.to_i + 1
        id = "#{name}-#{@request_count}"
        @outgoing_queue << RubyLsp::Request.new(id: id, method: method, params: params)
      end
    end
  end
end
