first.second.info a_first_name_that_fills_up_half_of_a_line ? a_second_name_that_fills_up_half_of_a_line : other

log.info(ready) ? first : second

deliver( # why
  parcel
)

def each_twice
  yield
  yield first
  yield a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line
end

deliver(a_first_name_that_fills_up_half_of_a_line ? a_second_name_that_fills_up_half_of_a_line : other)

deliver(if a_first_name_that_fills_up_half_of_a_line then a_second_name_that_fills_up_half_of_a_line else other end)

deliver(first, a_first_name_that_fills_up_half_of_a_line ? a_second_name_that_fills_up_half_of_a_line : other)

::Kernel.puts ::Float::INFINITY

grid[row, column] = cell

grid[] = cell

grid[]

a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else[]

factory[key] { build }

(first + second).abs

expect(a_first_name_that_fills_up_half_of_a_line).not_to eq(a_second_name_that_fills_up_half_of_a_line)

expect(a_first_name_that_fills_up_half_of_a_line).to_not eq(a_second_name_that_fills_up_half_of_a_line)

expect(result).not_to a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

expect(result).to_not a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

puts ready ? first : second

puts a_first_name_that_fills_up_half_of_a_line ? a_second_name_that_fills_up_half_of_a_line : other, last

log.info a_first_name_that_fills_up_half_of_a_line ? a_second_name_that_fills_up_half_of_a_line : other

app.log.info a_first_name_that_fills_up_half_of_a_line ? a_second_name_that_fills_up_half_of_a_line : other

private memoize def total
  compute
end

private Cache.memoize def total
  compute
end

private memoize(def total
  compute
end)

a_receiver_of_thirty_five_characters.run a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

a_receiver_of_thirty_five_character.run a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

finder(key).run a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

finder { key }.run a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

rows[key].run a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

"日本語".run a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

run first, <<~SQL # note
  select 1
SQL

result = run first, <<~SQL # note
  select 1
SQL

run first, second # note

run first, <<~SQL if ready # note
  select 1
SQL

run <<~SQL, last # note
  select 1
SQL

run first, <<~SQL
  select 1
SQL
# below

defined?( # why
  name
)

a_method_whose_name_is_so_very_long_that_it_fills_the_whole_line_and_then_some_more()

report(if ready then start else wait end)

report(first, if ready then start else wait end)

report(if ready then start else wait end, last)

report ready ? total = a_first_name_that_fills_up_half_of_a_line : a_second_name_that_fills_it

app.log.main.report ready ? a_first_name_that_fills_up_half_of_a_line : a_second_name_that_fills_it

app.log.report ready ? a_first_name_that_fills_up_half_of_a_line : a_second_name_that_fills_it_up

report ready ? a_first_name_that_fills_up_half_of_a_line : a_second_name_that_fills_it do
run
end

report first,  second # note

report first,  <<~TEXT do # note
  Hello.
TEXT
run
end

open { log }.report a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_half_of_a_line

report first,  <<~TEXT do
  Hello.
TEXT
run
end # note
