if /(?<year>\d+)/ =~ line then show year end

a_first_name_that_fills_up_half_of_a_line(hour, a_second_name_that_fills_up_half_of_a_line) if /(?<hour>\d+)/ =~ line

if /(?<minute>\d+)/ =~ line then minute = 1 end

if rows in [entry] then show entry end

if rows in [unused] then show other end

unless ready then rows in [first_row] else first_row end
