query = <<~SQL.strip
  select *
    from plums   
SQL
compare(
  <<-LEFT,
  a
  LEFT
  <<'RIGHT'
b #{c}
RIGHT
)
render(a_rather_long_first_argument, <<~PAGE, and_a_rather_long_last_argument: true)
  #{title}
PAGE
