if ready then first, second = rows else stop end

first, second = rows if a_first_name_that_fills_up_half_of_a_line && a_second_name_that_fills_up_half_of_a_line

left, right = first, if ready then go else stop end

(if ready then go end)

(prepare; if ready then go end)

if size === 1..2 then go end

if ready then show(name:) else stop end

if ready then show $: end

known = 1
if rows in [known] then show known end

case value
in Integer
  go
  # after go
end

ready ? (total = a_first_name_that_fills_up_half_of_a_line) : a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ? total = 1 : a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ? self.total = 1 : a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ? total += 1 : a_second_name_that_fills_up_half_of_a_line

a_first_name_that_fills_up_half_of_a_line ? -> { go } : a_second_name_that_fills_up_half_of_a_line

if size.between?(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line) then first else second end

if ready then go else defined?(stop) end

if ready then -size else size end

if ready then first..last else stop end

if ready then go else if able then first; second end end

if ready then while able do go end else stop end

if ready then a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) else stop end

wrap(first) if ready # why

rows.each { |item| item } if item

if /a#{name}(?<mark>.)/ =~ line then go end

if rows.any? { inner = 1 } then inner end

if matches?(/(?<sign>.)/) then sign end

if name.empty? then go end

while ready # why
  go
end

if ready
  first
  second
elsif a_first_name_that_fills_up_half_of_a_line && a_second_name_that_fills_up_half_of_a_line
  third
end

if a_first_name_that_fills_up_half_of_a_line && a_second_name_that_fills_up_half_of_a_line then first else second end

unless a_first_name_that_fills_up_half_of_a_line && a_second_name_that_fills_up_half_of_a_line then first else second end

unless a_first_name_that_fills_up_half_of_a_line then a_second_name_that_fills_up_half_of_a_line else other end

unless ready then first else second end

a_first_name_that_fills_up_half_of_a_line && a_second_name_that_fills_up_half_of_a_line ? first : second

ready ? wrap(first) : [a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line]

if ready && able then first else second end

if size > 1 then first else second end

if ready then total = 1 else stop end

if ready then go else self.total = 1 end

if ready then total += 1 else stop end

if ready then puts first else stop end

if ready then go else first; second end

if ready then alias go run else stop end

if ready then undef go else stop end

if ready then -> { go } else stop end

if ready then (go) else stop end

if ready then go if able else stop end

if ready then <<~TEXT else stop end
  body
TEXT

if ready then defined?(go) else stop end

def run
  if ready then return else stop end
  if ready then super else stop end
end

loop do
  if ready then break else stop end
  if ready then next else stop end
end

if found = lookup then go else stop end

if found = lookup then go end

if self.found = lookup then go end

if count += 1 then go end

if ready then go if able end

while ready do go if able end

if ready # why
  go
end

state = if ready then go end

state ||= if ready then go else stop end

left, right = if ready then go else stop end

state = [if ready then go else stop end]

state = { key: if ready then go else stop end }

able && if ready then go else stop end

base + if ready then go else stop end

wrap(first, if ready then go else stop end)

wrap[if ready then go else stop end]

(if ready then go else stop end)

(prepare; if ready then go else stop end)

def state = if ready then go else stop end

wrap(ready ? yield : stop, a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line)

a_first_name_that_fills_up_half_of_a_line ? yield : a_second_name_that_fills_up_half_of_a_line

self.a_first_name_that_fills_up_half_of_a_line = a_second_name_that_fills_up_half_of_a_line if ready

counter += a_first_name_that_fills_up_half_of_a_line + a_second_name_that_fills_up_half_of_a_line if ready

a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) if ready

wrap(first) if a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line)

if ready
  first
  second
elsif start..finish
  third
end

if /(?<word>.)/ =~ line then other end

if rows.any? { |row| row } then row end

if /(?<part>.)/ =~ line then other.part end

if /(?<piece>.)/ =~ line then piece() end

if /(?<letter>.)/.match?(line) then letter end

case size
when a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line # big
  go
when 1, 2 # small
  stop
end

if strict
  check(/
a
/x)
end

if   ready # why
  start( 1 )
end

drain_the_whole_queue_of_the_account while pending_jobs_of_the_account.any? do |job| job.due? end

if ready
  pattern = /a/
end

if ready
  if open then run end
end

ready ? if open then run else wait end : stop

if ready then super { run } else wait end

if ready then def size = 1 else wait end

if defined? Rails then run else wait end
