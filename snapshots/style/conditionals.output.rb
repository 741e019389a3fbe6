go if ready
wait unless ready
if a_rather_long_condition && another_one
  a_rather_long_method_name(with_an_argument)
end
result =
  a_rather_long_method_name(with_an_argument) if a_rather_long_condition &&
  other
ready ? go : wait
ready ? go : wait
if count > 1
  many
else
  one
end
if (found = search)
  show found
end
if a
  1
elsif b
  2
else
  3
end
if a
end
value = (ready ? 1 : 2)
if ready
  a_rather_long_method_name(with_an_argument)
else
  another_long_method_name(argument)
end
value =
  (
    if ready
      a_rather_long_method_name(with_an_argument)
    else
      another_long_method_name(1)
    end
  )
puts(
  if ready
    a_rather_long_method_name(with_an_argument)
  else
    another_long_method_name(1)
  end
)
ready ?
  yield(a_rather_long_argument_for_the_block) :
  another_long_method_name(argument)
show if first .. last
inverted ? not(lit) : lit
