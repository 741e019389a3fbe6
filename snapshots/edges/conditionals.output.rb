if ready
  first, second = rows
else
  stop
end

first, second = rows if a_first_name_that_fills_up_half_of_a_line &&
  a_second_name_that_fills_up_half_of_a_line

left, right = first, ready ? go : stop

(go if ready)

(
  prepare
  go if ready
)

go if size === 1 .. 2

ready ? show(name:) : stop

show $: if ready

known = 1
show known if rows in [known]

case value
in Integer
  go
  # after go
end

if ready
  (total = a_first_name_that_fills_up_half_of_a_line)
else
  a_second_name_that_fills_up_half_of_a_line
end

a_first_name_that_fills_up_half_of_a_line ?
  total = 1 :
  a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ?
  self.total = 1 :
  a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ?
  total += 1 :
  a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ?
  -> { go } :
  a_second_name_that_fills_up_half_of_a_line

if size.between?(
     a_first_name_that_fills_up_half_of_a_line,
     a_second_name_that_fills_up_half_of_a_line
   )
  first
else
  second
end

if ready
  go
else
  defined?(stop)
end

ready ? -size : size

ready ? first..last : stop

if ready
  go
else
  if able
    first
    second
  end
end

if ready
  go while able
else
  stop
end

if ready
  a_first_name_that_fills_up_half_of_a_line(
    a_second_name_that_fills_up_half_of_a_line
  )
else
  stop
end

wrap(first) if ready # why

rows.each { |item| item } if item

go if /a#{name}(?<mark>.)/ =~ line

if rows.any? { inner = 1 }
  inner
end

sign if matches?(/(?<sign>.)/)

go if name.empty?

while ready # why
  go
end

if ready
  first
  second
elsif a_first_name_that_fills_up_half_of_a_line &&
      a_second_name_that_fills_up_half_of_a_line
  third
end

if a_first_name_that_fills_up_half_of_a_line &&
     a_second_name_that_fills_up_half_of_a_line
  first
else
  second
end

unless a_first_name_that_fills_up_half_of_a_line &&
         a_second_name_that_fills_up_half_of_a_line
  first
else
  second
end

unless a_first_name_that_fills_up_half_of_a_line
  a_second_name_that_fills_up_half_of_a_line
else
  other
end

ready ? second : first

if a_first_name_that_fills_up_half_of_a_line &&
     a_second_name_that_fills_up_half_of_a_line
  first
else
  second
end

if ready
  wrap(first)
else
  [
    a_first_name_that_fills_up_half_of_a_line,
    a_second_name_that_fills_up_half_of_a_line
  ]
end

if ready && able
  first
else
  second
end

if size > 1
  first
else
  second
end

if ready
  total = 1
else
  stop
end

if ready
  go
else
  self.total = 1
end

if ready
  total += 1
else
  stop
end

if ready
  puts first
else
  stop
end

if ready
  go
else
  first
  second
end

if ready
  alias go run
else
  stop
end

if ready
  undef go
else
  stop
end

if ready
  -> { go }
else
  stop
end

ready ? (go) : stop

if ready
  go if able
else
  stop
end

if ready
  <<~TEXT
  body
TEXT
else
  stop
end

if ready
  defined?(go)
else
  stop
end

def run
  if ready
    return
  else
    stop
  end
  if ready
    super
  else
    stop
  end
end

loop do
  if ready
    break
  else
    stop
  end
  if ready
    next
  else
    stop
  end
end

if found = lookup
  go
else
  stop
end

if found = lookup
  go
end

if self.found = lookup
  go
end

if count += 1
  go
end

if ready
  go if able
end

go if able while ready

if ready # why
  go
end

state = (go if ready)

state ||= (ready ? go : stop)

left, right = (ready ? go : stop)

state = [(ready ? go : stop)]

state = { key: (ready ? go : stop) }

able && (ready ? go : stop)

base + (ready ? go : stop)

wrap(first, (ready ? go : stop))

wrap[(ready ? go : stop)]

(
  if ready
    go
  else
    stop
  end
)

(
  prepare
  ready ? go : stop
)

def state = ready ? go : stop

wrap(
  ready ? yield : stop,
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
)

a_first_name_that_fills_up_half_of_a_line ?
  yield :
  a_second_name_that_fills_up_half_of_a_line

self.a_first_name_that_fills_up_half_of_a_line =
  a_second_name_that_fills_up_half_of_a_line if ready

counter +=
  a_first_name_that_fills_up_half_of_a_line +
    a_second_name_that_fills_up_half_of_a_line if ready

if ready
  a_first_name_that_fills_up_half_of_a_line(
    a_second_name_that_fills_up_half_of_a_line
  )
end

if a_first_name_that_fills_up_half_of_a_line(
     a_second_name_that_fills_up_half_of_a_line
   )
  wrap(first)
end

if ready
  first
  second
elsif start..finish
  third
end

other if /(?<word>.)/ =~ line

row if rows.any? { |row| row }

other.part if /(?<part>.)/ =~ line

piece() if /(?<piece>.)/ =~ line

letter if /(?<letter>.)/.match?(line)

case size
when a_first_name_that_fills_up_half_of_a_line,
     a_second_name_that_fills_up_half_of_a_line # big
  go
when 1,
     2 # small
  stop
end

check(/
a
/x) if strict

if ready # why
  start(1)
end

while pending_jobs_of_the_account.any? { |job| job.due? }
  drain_the_whole_queue_of_the_account
end

pattern = /a/ if ready

if ready
  run if open
end

ready ?
  if open
    run
  else
    wait
  end :
  stop

ready ? super { run } : wait

if ready
  def size = 1
else
  wait
end

defined?(Rails) ? run : wait
