orders
  .paid
  .not(a_first_name_that_fills_up_half_of_a_line)
  .a_second_name_that_fills_up_half_of_a_line(2)

rows[0]
  .not(a_first_name_that_fills_up_half_of_a_line)
  .sorted
  .a_second_name_that_fills_up_half_of_a_line(2)

[first, second].sort
  .a_first_name_that_fills_up_half_of_a_line(1)
  .a_second_name_that_fills_up_half_of_a_line(2)

[first, second].find(
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
)
  .name
  .strip

{ size: 1 }.merge(
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
)
  .keys
  .sort

orders.find(
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
).name

orders
  .paid { yes }
  .a_first_name_that_fills_up_half_of_a_line
  .a_second_name_that_fills_up_half_of_a_line

orders
  .paid
  .sorted
  .a_first_name_that_fills_up_half_of_a_line(1) do |order|
    a_second_name_that_fills_up_half_of_a_line
  end

sig do
  a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else.void
end

sig do
  params(
    name: a_first_name_that_fills_up_half_of_a_line,
    size: a_second_name_that_fills_up_half_of_a_line
  ).void
end

wrap do
  params(
    name: a_first_name_that_fills_up_half_of_a_line,
    size: a_second_name_that_fills_up_half_of_a_line
  ).void
end

sig do
  wrap(
    params(
      name: a_first_name_that_fills_up_half_of_a_line,
      size: a_second_name_that_fills_up_half_of_a_line
    ).void
  )
end

a_first_name_that_fills_up_half_of_a_line(
  a_second_name_that_fills_up_half_of_a_line
).first

orders
  .a_first_name_that_fills_up_half_of_a_line { |order| order }
  .a_second_name_that_fills_up_half_of_a_line

orders.a_first_name_that_fills_up_half_of_a_line.a_second_name_that_fills_up_half_of_a_line

orders.a_first_name_that_fills_up_half_of_a_line(
  1
).a_second_name_that_fills_up_half_of_a_line(2)

orders.a_first_name_that_fills_up_half_of_a_line do |order|
  a_second_name_that_fills_up_half_of_a_line
end

orders.paid.each do |order|
  a_first_name_that_fills_up_half_of_a_line(
    a_second_name_that_fills_up_half_of_a_line
  )
end

orders.paid.sorted.find(
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
)

orders
  .paid { yes }
  .sorted
  .find(
    a_first_name_that_fills_up_half_of_a_line,
    a_second_name_that_fills_up_half_of_a_line
  )

orders
  .paid(1)
  .a_first_name_that_fills_up_half_of_a_line
  .find(a_second_name_that_fills_up_half_of_a_line)

[first, second].a_first_name_that_fills_up_half_of_a_line(1)
  .a_second_name_that_fills_up_half_of_a_line(2)
  .last

%w[first second]
  .a_first_name_that_fills_up_half_of_a_line(1)
  .a_second_name_that_fills_up_half_of_a_line(2)
  .last

{ size: 1 }.a_first_name_that_fills_up_half_of_a_line(1)
  .a_second_name_that_fills_up_half_of_a_line(2)
  .last

`ls`.a_first_name_that_fills_up_half_of_a_line(1)
  .a_second_name_that_fills_up_half_of_a_line(2)
  .last

<<~TEXT.a_first_name_that_fills_up_half_of_a_line(1)
  body
TEXT
  .a_second_name_that_fills_up_half_of_a_line(2)
  .last

if ready
  prepare
  first
else
  second
end.a_first_name_that_fills_up_half_of_a_line(1)
  .a_second_name_that_fills_up_half_of_a_line(2)
  .last

where
  .not(a_first_name_that_fills_up_half_of_a_line)
  .order(1)
  .a_second_name_that_fills_up_half_of_a_line(2)

orders
  .where { paid }
  .not(a_first_name_that_fills_up_half_of_a_line)
  .a_second_name_that_fills_up_half_of_a_line(2)

sig do
  params(name: a_first_name_that_fills_up_half_of_a_line)
    .returns(a_second_name_that_fills_up_half_of_a_line)
    .checked(:never)
end

sig do
  abstract
    .params(name: a_first_name_that_fills_up_half_of_a_line)
    .returns(a_second_name_that_fills_up_half_of_a_line)
end

other do
  abstract.params(name: a_first_name_that_fills_up_half_of_a_line).returns(
    a_second_name_that_fills_up_half_of_a_line
  )
end

sig do
  abstract.params(
    name: a_first_name_that_fills_up_half_of_a_line,
    size: a_second_name_that_fills_up_half_of_a_line
  )
end

orders # all
  .paid # only those
  .sorted # by date
  .first

orders
  .where(
    a_first_name_that_fills_up_half_of_a_line,
    other_name
  ) # a comment that takes up width
  .sorted
  .first

orders # all
  .first

a_first_name_that_fills_up_half_of_a_line
  .a_second_name_that_fills_it
  .map { run }
  .first

a_first_name_that_fills_up_half_of_a_line.a_second_name_that_fills_up_half_of_a_line.last

orders
  .where(a_first_name_that_fills_up_half_of_a_line). # a note that would not fit on this line
  sorted
  .first

orders
  .paid.
=begin
Why.
=end
  sorted
  .first

orders. # all
  first

not(ready).to_s
