require_relative "server"

module RubyLsp
  module StandardPrettier
    # Ruby LSP's formatter and linter. It puts each question to the server, with the whole text.
    class Runner
      include Requests::Support::Formatter

      def initialize(global_state, outgoing_queue, settings)
        @global_state = global_state
        @outgoing_queue = outgoing_queue
        # Ruby LSP does not tell an add-on when a document is closed.
        @diagnosed = ObjectSpace::WeakMap.new
        root = global_state.workspace_uri.to_s
        @server =
          Server.new(rootUri: root, initializationOptions: settings) do |method, params|
            tell_editor(method, params)
          end
      end

      def run_diagnostic(_uri, document)
        @diagnosed[document] = document
        ask("standard/diagnose", describe(document))
      end

      def run_formatting(_uri, document)
        ask("standard/format", describe(document))
      end

      def range_edits(document, range)
        ask("standard/formatRange", { **describe(document), range: range })
      end

      # Reached only under a Ruby LSP that RangeFormatting does not fit.
      def run_range_formatting(_uri, _source, _base_indentation)
        show_error("Under this version of Ruby LSP, only whole files can be formatted.")
      end

      def depends_on?(uris)
        @server.started? && ask("standard/dependsOn", { uris: uris })
      end

      def forget_diagnostics
        @diagnosed.values.each { |document| document.clear_cache("textDocument/diagnostic") }
      end

      def stop
        @server.stop
      end

      private

      def describe(document)
        {
          uri: document.uri.to_s,
          version: document.version,
          text: document.source,
          positionEncoding: @global_state.encoding_name
        }
      end

      def ask(method, params)
        @server.request(method, params).tap { @last_error = nil }
      rescue ::StandardPrettier::Error => e
        show_error(e.message)
      end

      # Once, and not again at each keystroke.
      def show_error(message)
        return if message == @last_error

        @last_error = message
        type = Constant::MessageType::ERROR
        tell_editor("window/showMessage", { type: type, message: "standard: #{message}" })
        nil
      end

      def tell_editor(method, params)
        return if @outgoing_queue.closed?

        @outgoing_queue << Notification.new(method: method, params: params)
      end
    end
  end
end
