def result(**fields) = fields
saved = true
p result(success?: saved, error: nil)

begin
  width, height = measure "door"
rescue
  [0, 0]
end

case point
in [across, down]
  plot across, down
end

def deliver(parcel)
  log "sending"
  dispatch parcel:
rescue Timeout::Error
  log "late"
end

label = urgent ? red_text : plain_text

greeting = "hello"

puts greeting

p 1
"" \
  "a"
