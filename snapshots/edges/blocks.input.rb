puts "#{
  rows.map do |row| row end
}"

puts first, { key: rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) } }

puts first, [rows.map do |row| row end]

if wrap(-> { a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) })
  first
  second
end

rows.map do |row| row end.first

rows.each { |row| check row }.then(&:first)

rows.each { |first = wrap(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line)| run }

rows.each do
  run
rescue Timeout
  retry
else
  finish
end

puts rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }.join first

rows.map do |row| row end.each_slice(2).with_index start

rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }.fetch(0).push first

while ready
  rows.each do |row| check row end
  step
end

expect { a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }.to raise_error

expect do run end.to raise_error

expect(rows.map do |row| row end).to be_empty

expect(rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }).to be_empty

assert -> { a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }

assert -> do run end

rows.each do
  run
rescue Timeout
  retry
end

rows.each do
  run
ensure
  close
end

describe "orders" do
  rows.each do |row| check row end
  rows.each { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
end

puts wrap(rows.map do |row| row end)

puts wrap(rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) })

puts [rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }]

puts rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }

puts first, key: rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }

puts begin
  rows.map do |row| row end
end

puts super(rows.map do |row| row end)

def run
  super { go }
  super() { go }
  yield rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
  return rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
end

loop do
  break rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
  next rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
end

private def run
  rows.each do |row| check row end
end

while rows.any? { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
  step
end

while ready
  rows.each { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
end

while wrap(rows.any? { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) })
  step
end

if rows.any? { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
  step
elsif rows.all? { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
  stop
end

if wrap { rows.each { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) } }
  step
end

ready ? rows.each { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) } : stop

rows.each { |a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line| run }

rows.each { |first = [a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line]| run }

rows.each { |row; a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line| run }

->(row; first, second) { run }

->(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line; first, second) { run }

if attempt do
run
rescue
nil
end
done
end

a_first_name_that_fills_up_half_of_a_line while ready? a_second_name_that_fills_it { run }

private def size = load { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up } rescue nil

def each_row
puts yield(load do run end)
end

puts rows[load do run end]

while (ready ? load { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up } : wait) do run end

while ready ? load { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up_to_the_end } : wait do run end

while load(1) { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up } do run end

if ready ? yield : load { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up } then run end

(a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_up_half_of_a_line).times { run }

if ready then load do run end end.report first

for row in load { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up }.first(1) do run end

for row in cache[1] = load { a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up } do run end
