case size
when 1, 2 then :small
when :a_rather_long_symbol, :another_rather_long_symbol, :a_third_long_symbol, :a_fourth
when 10.. then :large
else :other
end
case
when a then b
end
expected = 1
case shape
in 1 | 2 | nil then :number
in Integer => n if n > 0 then n
in a, *b then a
in Point(x, y) then x
in [*, :marker, *] then :found
in {name:} then name
in {name: String, age: 18.., **nil} then :adult
in Point(x:, **rest) then rest
in {} then :empty
in ^expected then :same
else :other
end
config => {port:}
found = (value in Integer)
