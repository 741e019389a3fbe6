if strict
  pattern = /
    \d+
  /x
end
