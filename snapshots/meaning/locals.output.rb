def later
  shown = true if shown
  puts(line) while line = gets
  a_rather_long_method_name(name, with_an_argument) if /(?<name>\w+)/ =~
    a_long_subject
  if /(?<year>\d+)/ =~ date
    puts year
  end
  if shape in { width: }
    puts width
  end
  unless ready
    log(state = 1)
  else
    state
  end
end
if (/(?<year>\d{4})/) =~ note
  puts year
end
if ((/(?<month>\d\d)/)) =~ note
  puts month
end
if /(?'day'\d+)/ =~ note
  puts day
end
