show ready?, name:;
go

show $.
show $:
go

if size === 1.. then first; second end

if size === 1.. then go end

while size === 1.. do first; second end

for size in 1.. do go end

case 1..; when Range then go end

case value
in Integer if value === 1.. then go
in { name: } if ready then go
in { size: 1.. } if ready then go
in { ** } then go
in { size: 1.. } then go
in { **rest } if ready then go
end

if ready then 1.. else stop end

show name:;
after

a_first_name_that_fills_up_half_of_a_line(a_second_name_that_fills_up_half_of_a_line) if size === 1..;
after

def status_of(parcel)
  case parcel
  in { "weight": }
    :weighed
  else
    :unknown
  end
end
p status_of({ weight: 3 })

settings = { depth: 4 }
settings => depth:
puts depth
if ready
  settings => depth:
end

PREFIXES   = %w[first_long_prefix_word Dear\  second_long_prefix_word third_long_prefix_word]
SUFFIXES = %w[first_long_suffix_word second_long_suffix_word third_long_suffix_word Esq\ ]
