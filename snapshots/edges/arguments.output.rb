first.second.info(
  if a_first_name_that_fills_up_half_of_a_line
    a_second_name_that_fills_up_half_of_a_line
  else
    other
  end
)

log.info(ready) ? first : second

deliver(
  # why
  parcel
)

def each_twice
  yield
  yield first
  yield(
    a_first_name_that_fills_up_half_of_a_line,
    a_second_name_that_fills_up_half_of_a_line
  )
end

deliver(
  (
    if a_first_name_that_fills_up_half_of_a_line
      a_second_name_that_fills_up_half_of_a_line
    else
      other
    end
  )
)

deliver(
  if a_first_name_that_fills_up_half_of_a_line
    a_second_name_that_fills_up_half_of_a_line
  else
    other
  end
)

deliver(
  first,
  (
    if a_first_name_that_fills_up_half_of_a_line
      a_second_name_that_fills_up_half_of_a_line
    else
      other
    end
  )
)

::Kernel.puts ::Float::INFINITY

grid[row, column] = cell

grid[] = cell

grid[]

a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else[]

factory[key] { build }

(first + second).abs

expect(a_first_name_that_fills_up_half_of_a_line).not_to eq(
  a_second_name_that_fills_up_half_of_a_line
)

expect(a_first_name_that_fills_up_half_of_a_line).to_not eq(
  a_second_name_that_fills_up_half_of_a_line
)

expect(result).not_to a_first_name_that_fills_up_half_of_a_line,
a_second_name_that_fills_up_half_of_a_line

expect(result).to_not a_first_name_that_fills_up_half_of_a_line,
a_second_name_that_fills_up_half_of_a_line

puts ready ? first : second

puts (
       if a_first_name_that_fills_up_half_of_a_line
         a_second_name_that_fills_up_half_of_a_line
       else
         other
       end
     ),
     last

log.info(
  if a_first_name_that_fills_up_half_of_a_line
    a_second_name_that_fills_up_half_of_a_line
  else
    other
  end
)

app.log.info(
  if a_first_name_that_fills_up_half_of_a_line
    a_second_name_that_fills_up_half_of_a_line
  else
    other
  end
)

private memoize def total
  compute
end

private Cache.memoize def total
                        compute
                      end

private memoize(
          def total
            compute
          end
        )

a_receiver_of_thirty_five_characters.run a_first_name_that_fills_up_half_of_a_line,
a_second_name_that_fills_up_half_of_a_line

a_receiver_of_thirty_five_character.run a_first_name_that_fills_up_half_of_a_line,
                                        a_second_name_that_fills_up_half_of_a_line

finder(key).run a_first_name_that_fills_up_half_of_a_line,
      a_second_name_that_fills_up_half_of_a_line

finder { key }.run a_first_name_that_fills_up_half_of_a_line,
      a_second_name_that_fills_up_half_of_a_line

rows[key].run a_first_name_that_fills_up_half_of_a_line,
      a_second_name_that_fills_up_half_of_a_line

"日本語".run a_first_name_that_fills_up_half_of_a_line,
          a_second_name_that_fills_up_half_of_a_line

run first,
    <<~SQL # note
  select 1
SQL

result =
  run first,
      <<~SQL # note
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

defined?(
  # why
  name
)

a_method_whose_name_is_so_very_long_that_it_fills_the_whole_line_and_then_some_more()

report(
  if ready
    start
  else
    wait
  end
)

report(first, (ready ? start : wait))

report((ready ? start : wait), last)

report ready ?
         total = a_first_name_that_fills_up_half_of_a_line :
         a_second_name_that_fills_it

app.log.main.report (
                      if ready
                        a_first_name_that_fills_up_half_of_a_line
                      else
                        a_second_name_that_fills_it
                      end
                    )

app.log.report(
  if ready
    a_first_name_that_fills_up_half_of_a_line
  else
    a_second_name_that_fills_it_up
  end
)

report (
         if ready
           a_first_name_that_fills_up_half_of_a_line
         else
           a_second_name_that_fills_it
         end
       ) do
  run
end

report first, second # note

report first, <<~TEXT do # note
  Hello.
TEXT
  run
end

open { log }.report a_first_name_that_fills_up_half_of_a_line,
         a_second_name_that_fills_half_of_a_line

report first, <<~TEXT do
  Hello.
TEXT
  run
end # note
