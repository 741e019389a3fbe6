case size
when 1, 2
  :small
when :a_rather_long_symbol, :another_rather_long_symbol, :a_third_long_symbol,
     :a_fourth
when 10.. then
  :large
else
  :other
end
case
when a
  b
end
expected = 1
case shape
in 1 | 2 | nil
  :number
in Integer => n if n > 0
  n
in [a, *b]
  a
in Point[x, y]
  x
in [*, :marker, *]
  :found
in name:
  name
in { name: String, age: 18.., **nil }
  :adult
in Point[x:, **rest]
  rest
in {}
  :empty
in ^expected
  :same
else
  :other
end
config => { port: }
found = (value in Integer)
