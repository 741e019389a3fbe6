def values
  return *a_rather_long_method_name(with_an_argument, another_argument, and_a_third_one)
  return :width => 3
  first, second = 1, 2 rescue nil
  count = step rescue 0 while busy
  [*if a then b end]
  if a then b else c end.to_s
  if a then not b else c end
  if a in B then b else c end
  if a then show name: end
  endless = 1..; next_statement
  - 1.abs
  ! ~a
end
not(if a then b end)
not a_rather_long_condition ? a_rather_long_method_name(argument) : another_long_method_name
items.each { |item = if a then b else c end| item }
ready ? go : while busy do wait end
