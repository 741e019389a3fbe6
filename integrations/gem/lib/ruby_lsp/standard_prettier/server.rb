require "json"
require "timeout"
require_relative "../../standard/prettier/command"

module RubyLsp
  module StandardPrettier
    # One `standard --lsp`, started when first asked and again whenever it has died. It holds no
    # documents, so a new one needs to be told nothing.
    class Server
      # Ruby LSP answers nothing while it waits, and a team's rule may loop for ever.
      PATIENCE_SECONDS = 30

      def initialize(initialize_params, &on_notification)
        @initialize_params = { processId: Process.pid, capabilities: {}, **initialize_params }
        @on_notification = on_notification
        @last_id = 0
      end

      def started?
        !@pipe.nil?
      end

      def request(method, params, retries: 1)
        Timeout.timeout(PATIENCE_SECONDS) do
          start unless started?
          exchange(method, params)
        end
      rescue IOError, Errno::EPIPE
        stop
        retry if (retries -= 1) >= 0
        raise ::StandardPrettier::Error, "The server keeps stopping. Ruby LSP's log may say why."
      rescue Timeout::Error
        stop
        raise ::StandardPrettier::Error, "The server gave no answer in #{PATIENCE_SECONDS} seconds."
      end

      # It has nothing to save, and may be too busy to hear a gentler request.
      def stop
        pipe, @pipe = @pipe, nil
        return unless pipe

        begin
          Process.kill("KILL", pipe.pid)
        ensure
          pipe.close
        end
      rescue Errno::ESRCH, Errno::EPIPE
        nil
      end

      private

      def start
        @pipe = ::StandardPrettier::Command.start(%w[--lsp]) { |*line| IO.popen(line, "r+b") }
        exchange("initialize", @initialize_params)
        write(method: "initialized", params: {})
      end

      def exchange(method, params)
        id = (@last_id += 1)
        write(id: id, method: method, params: params)
        loop do
          message = read
          @on_notification.call(message[:method], message[:params]) unless message.key?(:id)
          next unless message[:id] == id
          raise ::StandardPrettier::Error, message.dig(:error, :message) if message[:error]

          return message[:result]
        end
      end

      def write(**message)
        body = JSON.generate({ jsonrpc: "2.0", **message })
        @pipe.write("Content-Length: #{body.bytesize}\r\n\r\n", body)
      end

      def read
        length = @pipe.readline("\r\n\r\n")[/Content-Length: (\d+)/i, 1].to_i
        body = @pipe.read(length)
        raise EOFError if length.zero? || body&.bytesize != length

        JSON.parse(body.force_encoding(Encoding::UTF_8), symbolize_names: true)
      end
    end
  end
end
