if ready then go end
unless ready then wait end
a_rather_long_method_name(with_an_argument) if a_rather_long_condition && another_one
result = a_rather_long_method_name(with_an_argument) if a_rather_long_condition && other
if ready then go else wait end
unless ready then wait else go end
if count > 1 then many else one end
if (found = search) then show found end
if a then 1 elsif b then 2 else 3 end
if a then end
value = if ready then 1 else 2 end
ready ? a_rather_long_method_name(with_an_argument) : another_long_method_name(argument)
value = ready ? a_rather_long_method_name(with_an_argument) : another_long_method_name(1)
puts ready ? a_rather_long_method_name(with_an_argument) : another_long_method_name(1)
ready ? yield(a_rather_long_argument_for_the_block) : another_long_method_name(argument)
show if first..last
if inverted
  not lit
else
  lit
end
