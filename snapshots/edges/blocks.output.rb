puts "#{rows.map { |row| row }}"

puts first,
     {
       key:
         rows.map { |row|
           a_first_name_that_fills_up_half_of_a_line(
             a_second_name_that_fills_up_half_of_a_line
           )
         }
     }

puts first, [rows.map do |row| row end]

if wrap(
     -> do
       a_first_name_that_fills_up_half_of_a_line(
         a_second_name_that_fills_up_half_of_a_line
       )
     end
   )
  first
  second
end

rows.map { |row| row }.first

rows.each { |row| check row }.then(&:first)

rows.each do |first = wrap(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line)|
  run
end

rows.each do
  run
rescue Timeout
  retry
else
  finish
end

puts rows.map { |row|
       a_first_name_that_fills_up_half_of_a_line(
         a_second_name_that_fills_up_half_of_a_line
       )
     }.join first

rows.map do |row| row end.each_slice(2).with_index start

rows
  .map { |row|
    a_first_name_that_fills_up_half_of_a_line(
      a_second_name_that_fills_up_half_of_a_line
    )
  }
  .fetch(0).push first

while ready
  rows.each { |row| check row }
  step
end

expect {
  a_first_name_that_fills_up_half_of_a_line(
    a_second_name_that_fills_up_half_of_a_line
  )
}.to raise_error

expect do run end.to raise_error

expect(rows.map { |row| row }).to be_empty

expect(
  rows.map do |row|
    a_first_name_that_fills_up_half_of_a_line(
      a_second_name_that_fills_up_half_of_a_line
    )
  end
).to be_empty

assert -> do
         a_first_name_that_fills_up_half_of_a_line(
           a_second_name_that_fills_up_half_of_a_line
         )
       end

assert -> { run }

rows.each do
  run
rescue Timeout
  retry
end

rows.each do
  run
ensure
  close
end

describe "orders" do
  rows.each { |row| check row }
  rows.each do |row|
    a_first_name_that_fills_up_half_of_a_line(
      a_second_name_that_fills_up_half_of_a_line
    )
  end
end

puts wrap(rows.map { |row| row })

puts wrap(
       rows.map do |row|
         a_first_name_that_fills_up_half_of_a_line(
           a_second_name_that_fills_up_half_of_a_line
         )
       end
     )

puts [
       rows.map { |row|
         a_first_name_that_fills_up_half_of_a_line(
           a_second_name_that_fills_up_half_of_a_line
         )
       }
     ]

puts rows.map { |row|
       a_first_name_that_fills_up_half_of_a_line(
         a_second_name_that_fills_up_half_of_a_line
       )
     }

puts first,
     key:
       rows.map { |row|
         a_first_name_that_fills_up_half_of_a_line(
           a_second_name_that_fills_up_half_of_a_line
         )
       }

puts begin
       rows.map { |row| row }
     end

puts super(rows.map { |row| row })

def run
  super { go }
  super() do go end
  yield(
    rows.map do |row|
      a_first_name_that_fills_up_half_of_a_line(
        a_second_name_that_fills_up_half_of_a_line
      )
    end
  )
  return(
    rows.map do |row|
      a_first_name_that_fills_up_half_of_a_line(
        a_second_name_that_fills_up_half_of_a_line
      )
    end
  )
end

loop do
  break(
    rows.map do |row|
      a_first_name_that_fills_up_half_of_a_line(
        a_second_name_that_fills_up_half_of_a_line
      )
    end
  )
  next(
    rows.map do |row|
      a_first_name_that_fills_up_half_of_a_line(
        a_second_name_that_fills_up_half_of_a_line
      )
    end
  )
end

private def run
  rows.each { |row| check row }
end

while rows.any? { |row|
        a_first_name_that_fills_up_half_of_a_line(
          a_second_name_that_fills_up_half_of_a_line
        )
      }
  step
end

while ready
  rows.each do |row|
    a_first_name_that_fills_up_half_of_a_line(
      a_second_name_that_fills_up_half_of_a_line
    )
  end
end

while wrap(
        rows.any? { |row|
          a_first_name_that_fills_up_half_of_a_line(
            a_second_name_that_fills_up_half_of_a_line
          )
        }
      )
  step
end

if rows.any? { |row|
     a_first_name_that_fills_up_half_of_a_line(
       a_second_name_that_fills_up_half_of_a_line
     )
   }
  step
elsif rows.all? do |row|
      a_first_name_that_fills_up_half_of_a_line(
        a_second_name_that_fills_up_half_of_a_line
      )
    end
  stop
end

if wrap {
     rows.each do |row|
       a_first_name_that_fills_up_half_of_a_line(
         a_second_name_that_fills_up_half_of_a_line
       )
     end
   }
  step
end

if ready
  rows.each do |row|
    a_first_name_that_fills_up_half_of_a_line(
      a_second_name_that_fills_up_half_of_a_line
    )
  end
else
  stop
end

rows.each do |a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line|
  run
end

rows.each do |first = [a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line]|
  run
end

rows.each do |row; a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line|
  run
end

->(row; first, second) { run }

->(
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line; first, second
) do
  run
end

if attempt do
     run
   rescue
     nil
   end
  done
end

while ready? a_second_name_that_fills_it { run }
  a_first_name_that_fills_up_half_of_a_line
end

private def size =
  begin
    load do
      a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up
    end
  rescue
    nil
  end

def each_row
  puts yield(load do run end)
end

puts rows[load do run end]

while (
        if ready
          load do
            a_first_name_that_fills_up_half_of_a_line +
              a_second_name_that_fills_it_up
          end
        else
          wait
        end
      )
  run
end

while if ready
        load {
          a_first_name_that_fills_up_half_of_a_line +
            a_second_name_that_fills_it_up_to_the_end
        }
      else
        wait
      end
  run
end

while load(1) {
        a_first_name_that_fills_up_half_of_a_line +
          a_second_name_that_fills_it_up
      }
  run
end

if ready ?
     yield :
     load {
       a_first_name_that_fills_up_half_of_a_line +
         a_second_name_that_fills_it_up
     }
  run
end

(
  a_first_name_that_fills_up_half_of_a_line +
    a_second_name_that_fills_up_half_of_a_line
).times { run }

if ready
  load { run }
end.report first

for row in load {
  a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up
}.first(1)
  run
end

for row in cache[1] = load {
  a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_it_up
}
  run
end
