loop { break :size => 1 }

def run
  return first, rows.map do |row| row end
end

go rescue stop while found = lookup

total = 1 rescue stop while ready

(total = 1; go) rescue stop while ready

def run
  return :size => rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
  return *rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) }
end

show(ready ? rows.map do |row| row end : other)

show first, ready ? rows.map { |row| a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) } : other

case value
in Integer if valid?(a_first_name_that_fills_up_half_of_a_line: a_second_name_that_fills_up_half_of_a_line)
  show(a_first_name_that_fills_up_half_of_a_line: a_second_name_that_fills_up_half_of_a_line)
end

"#{first;  second rescue stop}"

if ready then first and second else stop end

if ready then first or second else stop end

if ready then def go; end else stop end

if ready then go rescue stop else wait end

if ready then not able else stop end

if able? first then go else stop end

if ready ? able : willing then go else stop end

if ready then !able? first else stop end

go rescue stop while ready

total = go rescue stop if ready

go while ready? first do able end

a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) while (ready? first do able end)

a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) while rows.any? { |row| row }

def run
  return first, if ready then go else stop end
  super first, if ready then go else stop end
  yield first, if ready then go else stop end
end

loop do
  break first, if ready then go else stop end
  next first, if ready then go else stop end
end

defined?(if ready then go else stop end)

if ready then go else stop end + 1

not(if ready then go end)

not (if ready then go end)

value in ^(if ready then go end)

go rescue if ready then stop end

def run
  return :size => 1
  return({ :size => 1 })
  return %r{ a}
  yield %r{ a}
end

loop { next :size => 1 }

not %r{ a}

alias :$new :$old

alias $a_first_name_that_fills_up_half_of_a_line $a_second_name_that_fills_up_half_of_a_line

value in ^({ a_first_name_that_fills_up_half_of_a_line: a_second_name_that_fills_up_half_of_a_line(other) })

it (a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_up_half_of_a_line) { go }

puts (a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_up_half_of_a_line)

{ %s(first "name") => 1, :last => 2 }

[:$\, :name]
