"#{
  name
}"

match %r{#{name} a}

"#{name}"

"#{first; second}"

{ "#{name}": 1 }

["#{name}", "other"]

:"with % sign"

''

%s(name)

%s(first "name")

:'first name'

%x(echo #{name})

"#{ first } and #{ wrap( second ) }"

"#{wrap(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line)}"

"#{
  wrap(a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line)
}"

'it\'s'

?\n

/a\/b\/c/

%r{a\/b}

%r[a\/b]

match %r{a b}

match %r{ a}

match %r{=a}

match(%r{ a})

match first, wrap(%r{ a})

%r{ a}

def each_pattern
yield wrap(/ a/)
end
