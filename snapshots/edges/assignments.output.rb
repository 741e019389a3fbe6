a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else = # why
  [first]

first.second.third[0] += a_first_name_that_fills_up_half_of_a_line +
  a_second_name_that_fills_up_half_of_a_line

(first, second),
(a_first_name_that_fills_up_half_of_a_line, other),
a_second_name_that_fills_up_half_of_a_line =
  rows

1234567.5

10000r

cache[
  a_first_name_that_fills_up_half_of_a_line
] ||= a_second_name_that_fills_up_half_of_a_line

cache.a_first_name_that_fills_up_half_of_a_line ||=
  a_second_name_that_fills_up_half_of_a_line

first.second.third.a_first_name_that_fills_up_half_of_a_line +=
  a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line =
  [a_second_name_that_fills_up_half_of_a_line, other].map { |item| item }

a_first_name_that_fills_up_half_of_a_line = [
  a_second_name_that_fills_up_half_of_a_line,
  other
].sort

a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else = <<~TEXT
  body
TEXT

a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else = <<~TEXT.strip
  body
TEXT

first,
(
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
) =
  rows

first, (second, third) =
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line

rows.each do |(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line), index|
  index
end

total = # why
  compute

100_000

-100_000

1_234_567

12_345_678

1234

-1234

10000_00

012345
