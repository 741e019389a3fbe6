if ready
  go
end.to_s
