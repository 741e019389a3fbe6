require_relative "runner"

module RubyLsp
  module StandardPrettier
    # Ruby LSP hands a formatter only the text of the first node in a selection. Without the locals
    # and heredocs around it, that text can mean something else, so we take the request whole.
    module RangeFormatting
      def perform
        return super unless @active_formatter.is_a?(Runner) && @document && @params

        @active_formatter.range_edits(@document, @params[:range])
      end
    end

    Requests::RangeFormatting.prepend(RangeFormatting)
  end
end
