limits =
  # in seconds
  [1, 2]
