# at the top

class Shop # after a header
  # before a method
  def open(hour, # after a parameter
    minute) # after the parameters
    unlock # after a statement

    # at the end of a body
  end # after end
=begin
  a block comment
=end
  def close
    # alone
  end
end
list = [ # after a bracket
  1, # after an element

  # before an element
  2
  # after the last
]
empty = {
  # alone
}
call( # moves down
  1)
value = # after the operator
  1
items.each do |item| # after the pipes
  item
end
orders
  .paid # after a link
  .recent
  .first
if a # after a condition
  b
# before else
else # after else
  c
end
case a
# before the first
when 1, 2 # after the values
  b
when 3 # after a value
  c
end
begin # moves down
  a
rescue Timeout # after the class
  b
ensure # after ensure
  c
end
run a, <<~B # after a heredoc
  b
B
