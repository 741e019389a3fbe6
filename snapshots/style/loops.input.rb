while busy do wait end
until done do step; redo end
a_rather_long_method_name(with_an_argument) while a_rather_long_condition && another_one
while (line = gets) do puts line end
begin step end until done
for a, b in pairs do next end
loop { break(1) }
