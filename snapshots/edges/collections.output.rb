["", "other"]

%w[one]

{ :"1st" => 1, :$last => 2 }

{ :@size => 1, :last => 2 }

[first, [/日本語日本語日本語日本語日本語日本語/, /日本語日本語日本語日本語日本語日本語/, /日本語日本語日本語日本語/]]

[]

a_first_name_that_fills_up_half_of_a_line = %w[]

[a_first_name_that_fills_up_half_of_a_line, other_name, ["日", "本", 1, "語"]]

{ first: 1, **defaults, last: 2 }

{ "first#{name}": 1 }

[
  "first", # one
  "second"
]

[:first, :"second one"]

[:first, "second"]

%w[]

%i[]

%w[one]

%w[日本語日本語日本語日本語日本語日本語 日本語日本語日本語日本語日本語日本語 日本語日本語日本語日本語]

{ 日本語日本語日本語日本語日本語日本語: 1, 語本日語本日語本日語本日語本日語本日語本日語本日: 2 }

{ **defaults, name: 1 }

{ **defaults, "name" => 1, :size => 2 }

{ "first-name": 1, last: 2 }

{ "first name": 1, last: 2 }

{ "#{key}": 1, last: 2 }

{ :name= => 1, :last => 2 }

{ :+ => 1, :last => 2 }

{ name: 1, last: 2 }

deliver(
  { size: 1 },
  a_first_name_that_fills_up_half_of_a_line,
  a_second_name_that_fills_up_half_of_a_line
)

[ # nothing yet
]

{
  # nothing yet
}

[ # why
  first
]

settings = {
  outer: {
    inner: 1
  },
  a_first_name_that_fills_up_half_of_a_line:
    a_second_name_that_fills_up_half_of_a_line
}

settings = {
  a_first_name_that_fills_up_half_of_a_line: [
    a_second_name_that_fills_up_half_of_a_line,
    other
  ]
}

settings = {
  a_first_name_that_fills_up_half_of_a_line:
    a_second_name_that_fills_up_half_of_a_line(other)
}

a_name_that_is_so_very_long_that_it_fills_the_whole_line_and_then_some_more_of_it = %w[]

report size: 1

def pair
  return 1, size: 2
end
