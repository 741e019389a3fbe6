if ready # yes
  go
else # no
  wait
end
if # why
   ready
  go
end
a =
  begin
    b
  rescue # fallback
    c
  end
items.each do # before the pipes
  |item|
  item
end
items.each do |first, # in the pipes
  second|
  first
end
def endless = # below
  1
class Order < # parent
  Base
end
ship(
  1, # in the statement
  2
) if # and in the condition
ready
call(
  # no arguments
)
shop. # after the dot
  open
