deliver(   # nothing yet
)

grid[   # all
]

[first, second]   # both
  .sort
  .uniq
  .last

orders.   # all
  paid.   # only those
  sorted.
  first

def run
  return(   # why
    nil
  )
  return(
    nil   # why
  )
end

rows <<   # why
  row

begin   # nothing yet
end

first(<<~ONE, <<~TWO)
  #{one   # inside
  }
ONE
  two
TWO
# after
