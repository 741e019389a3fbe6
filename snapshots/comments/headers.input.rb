def run(
      # nothing yet
      # at all
    )
end

orders(a_first_name_that_fills_up_half_of_a_line, other_name)   # a comment after the head takes up no width
      .paid
      .sorted
      .first

def run(  # nothing yet
    )
end

def run(
      first,
      second   # why
)
end

def run
  puts (first   # why
  ) { go }
end

wrap(first,   # one
=begin
two
=end
second)

orders  .
=begin
why
=end
    # and how
      first

orders.   # all
      first

orders.
      # all
      paid.
      sorted.
      first

go(   # prettier-ignore
      first
)

if   # why
  ready
  first
  second
end

case size
when   # why
  1
  go
end

case value
in Integer if   # why
  ready
  go
in {   # why
  name: }
  stop
end

!   # why
  ready

(first..   # why
  last)

-> (   # nothing yet
) { go }

rows.each { |first,   # why
  second| go }

wrap(
  first,   # one
  # two
  second
)

go(   # stree-ignore
  first
)

begin   # rubocop:disable Lint
  go
end

orders.
=begin
why
=end
  # and how
  first

orders
  # only those
  .paid
  .sorted
  .first

a_first_name_that_fills_up_half_of_a_line(first,   # why
  second) if ready

if
=begin
why
=end
  ready
  first
  second
end
