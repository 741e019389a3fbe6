wait while busy
until done
  step
  redo
end
while a_rather_long_condition && another_one
  a_rather_long_method_name(with_an_argument)
end
while (line = gets)
  puts line
end
begin
  step
end until done
for a, b in pairs
  next
end
loop { break 1 }
