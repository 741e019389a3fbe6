def values
  return *a_rather_long_method_name(
           with_an_argument,
           another_argument,
           and_a_third_one
         )
  return :width => 3
  first, second =
    begin
      [1, 2]
    rescue
      nil
    end
  count =
    begin
      step
    rescue
      0
    end while busy
  [
    *if a
      b
    end
  ]
  if a
    b
  else
    c
  end.to_s
  a ? not(b) : c
  if a in B
    b
  else
    c
  end
  if a
    show name:
  end
  endless = 1..;
  next_statement
  - 1.abs
  ! ~a
end
not(
  if a
    b
  end
)
not (
  if a_rather_long_condition
    a_rather_long_method_name(argument)
  else
    another_long_method_name
  end
)
items.each do |item = if a
  b
else
  c
end|
  item
end
ready ?
  go :
  while busy
    wait
  end
