header = "a100" + # name
  "a8" + # mode
  "a12" # size
case size
when 1, # small
  2
end
