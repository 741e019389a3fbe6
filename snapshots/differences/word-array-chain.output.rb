%w[monday tuesday wednesday thursday friday saturday]
  .map(&:upcase)
  .reverse
  .join(", ")
  .freeze
