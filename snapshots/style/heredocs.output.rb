query = <<~SQL.strip
  select *
    from plums   
SQL
compare(<<-LEFT, <<'RIGHT')
  a
  LEFT
b #{c}
RIGHT
render(
  a_rather_long_first_argument,
  <<~PAGE,
  #{title}
PAGE
  and_a_rather_long_last_argument: true
)
