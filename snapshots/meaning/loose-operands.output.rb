loop { break :size => 1 }

def run
  return first, rows.map { |row| row }
end

while found = lookup
  begin
    go
  rescue
    stop
  end
end

total =
  begin
    1
  rescue
    stop
  end while ready

(
  total = 1
  go
) rescue stop while ready

def run
  return :size =>
           rows.map do |row|
             a_first_name_that_fills_up_half_of_a_line(
               a_second_name_that_fills_up_half_of_a_line
             )
           end
  return *rows.map do |row|
           a_first_name_that_fills_up_half_of_a_line(
             a_second_name_that_fills_up_half_of_a_line
           )
         end
end

show(ready ? rows.map { |row| row } : other)

show first,
     (
       if ready
         rows.map do |row|
           a_first_name_that_fills_up_half_of_a_line(
             a_second_name_that_fills_up_half_of_a_line
           )
         end
       else
         other
       end
     )

case value
in Integer if valid?(
     a_first_name_that_fills_up_half_of_a_line: a_second_name_that_fills_up_half_of_a_line
   )
  show(
    a_first_name_that_fills_up_half_of_a_line:
      a_second_name_that_fills_up_half_of_a_line
  )
end

"#{first;  second rescue stop}"

if ready
  first and second
else
  stop
end

if ready
  first or second
else
  stop
end

if ready
  def go
  end
else
  stop
end

if ready
  begin
    go
  rescue
    stop
  end
else
  wait
end

ready ? not(able) : stop

if able? first
  go
else
  stop
end

if ready ? able : willing
  go
else
  stop
end

if ready
  !able? first
else
  stop
end

while ready
  begin
    go
  rescue
    stop
  end
end

total =
  begin
    go
  rescue
    stop
  end if ready

go while ready? first do
  able
end

while (
        ready? first do
          able
        end
      )
  a_first_name_that_fills_up_half_of_a_line(
    a_second_name_that_fills_up_half_of_a_line
  )
end

while rows.any? { |row| row }
  a_first_name_that_fills_up_half_of_a_line(
    a_second_name_that_fills_up_half_of_a_line
  )
end

def run
  return first, (ready ? go : stop)
  super first, (ready ? go : stop)
  yield first, (ready ? go : stop)
end

loop do
  break first, (ready ? go : stop)
  next first, (ready ? go : stop)
end

defined?((ready ? go : stop))

(ready ? go : stop) + 1

not(
  if ready
    go
  end
)

not (go if ready)

value in
  ^(
    if ready
      go
    end)

begin
  go
rescue
  stop if ready
end

def run
  return :size => 1
  return({ size: 1 })
  return %r{ a}
  yield %r{ a}
end

loop { next :size => 1 }

not %r{ a}

alias :$new :$old

alias $a_first_name_that_fills_up_half_of_a_line $a_second_name_that_fills_up_half_of_a_line

value in
  ^(
    {
      a_first_name_that_fills_up_half_of_a_line: a_second_name_that_fills_up_half_of_a_line(
        other
      )
    })

it (
     a_first_name_that_fills_up_half_of_a_line +
       a_second_name_that_fills_up_half_of_a_line) {
  go
}

puts (
       a_first_name_that_fills_up_half_of_a_line +
         a_second_name_that_fills_up_half_of_a_line
     )

{ %s(first "name") => 1, :last => 2 }

[:$\, :name]
