if /(?<year>\d+)/ =~ line
  show year
end

a_first_name_that_fills_up_half_of_a_line(
  hour,
  a_second_name_that_fills_up_half_of_a_line
) if /(?<hour>\d+)/ =~ line

if /(?<minute>\d+)/ =~ line
  minute = 1
end

if rows in [entry]
  show entry
end

show other if rows in [unused]

unless ready
  rows in [first_row]
else
  first_row
end
