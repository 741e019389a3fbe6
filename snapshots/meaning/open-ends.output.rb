show ready?, name:;
go

show $.
show $:
go

if size === 1 .. then
  first
  second
end

if size === 1 .. then
  go
end

while size === 1.. do
  first
  second
end

for size in 1.. do
  go
end

case 1..;
when Range
  go
end

case value
in Integer if value === 1.. then
  go
in { name: } if ready
  go
in { size: 1.. } if ready
  go
in ** then
  go
in size: 1.. then
  go
in **rest if ready
  go
end

if ready
  1..
else
  stop
end

show name:;
after

a_first_name_that_fills_up_half_of_a_line(
  a_second_name_that_fills_up_half_of_a_line
) if size === 1 ..;
after
