"#{name}"

match /#{name} a/

"#{name}"

"#{first; second}"

{ "#{name}": 1 }

["#{name}", "other"]

:"with % sign"

""

:"name"

%s(first "name")

:"first name"

`echo #{name}`

"#{first} and #{wrap(second)}"

"#{wrap(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line)}"

"#{
  wrap(
    a_first_name_that_fills_up_half_of_a_line,
    a_second_name_that_fills_up_half_of_a_line
  )
}"

'it\'s'

?\n

%r{a/b/c}

%r{a\/b}

%r{a\/b}

match /a b/

match %r{ a}

match %r{=a}

match(/ a/)

match first, wrap(%r{ a})

/ a/

def each_pattern
  yield wrap(/ a/)
end
