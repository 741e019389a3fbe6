def result(**fields) = fields
saved = true
p result(success?:saved, error: nil)

width,height = measure 'door' rescue [0,0]

case   point
in across,
   down
  plot across, down
end

def deliver(parcel)
  log   'sending'
  dispatch parcel:
rescue Timeout::Error
  log   'late'
end

label   = urgent ?red_text : plain_text

greeting = %
hello

puts greeting

p 1
 %  \
"a"
