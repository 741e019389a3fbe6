orders
  .paid
  # newest first
  .recent
  .first
