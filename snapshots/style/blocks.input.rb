items.each do |item| puts item end
items.each { |item| puts item; puts item }
items.each { |(a, b), c = 1, *d, e:, **f, &g; h| }
items.each { |first,| first }
loop do end
items.map { _1 * 2 }
it "keeps do for a command" do 1 end
puts items.map { |item| a_rather_long_method_name(item, and_a_rather_long_argument_too) }
ship if items.any? { |item| a_rather_long_method_name(item, and_a_rather_long_argument) }
items.each do
  risky
rescue Timeout
  retry
end
short = -> do 1 end
empty = ->() {}
bare = -> a, b { a + b }
long = ->(item) { a_rather_long_method_name(item, and_a_rather_long_argument_as_well) }
