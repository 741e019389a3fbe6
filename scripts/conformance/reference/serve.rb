require "json"

# Answers each line of JSON on standard input with one on standard output.
def serve
  answers = $stdout.dup
  answers.sync = true
  $stdout.reopen($stderr)
  $stdin.set_encoding(Encoding::UTF_8)
  $stdin.each_line do |line|
    answer = yield(**JSON.parse(line, symbolize_names: true))
    answers.puts(JSON.generate(answer))
  end
end
