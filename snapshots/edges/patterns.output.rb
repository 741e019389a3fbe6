case value
in Point[size: 1..]
  1
end

case value
in [first, *rest]
  1
in Point[a_first_name_that_fills_up_half_of_a_line: 1, size: 2]
  2
in Some::ConstantThatFillsUpHalfOfALineOrThereabouts[
     first_name_of_some_length: 1, second_name: 2
   ]
  3
in { name:, size: 1.. }
  4
in name: a_first_name_that_fills_up_half_of_a_line
  6
in a_first_name_that_fills_up_half_of_a_line: [
     a_second_name_that_fills_up_half_of_a_line
   ]
  7
in a_first_name_that_fills_up_half_of_a_line: Some::ConstantThatFillsUpHalfOfALineOrThereabouts
  8
end

case value
in [first, second, *]
  1
in [*, last]
  2
in name: String if ready
  3
in size: 1..2 if ready
  5
in name:
  6
in **rest
  7
in **nil
  8
in 1.. then
  9
in [1..]
  10
in Point[x: 1]
  11
in {}
  12
in { name: String, size: Integer }
  13
in size: 1
  14
end

case value
in { a_first_name_that_fills_up_half_of_a_line: 1, other_name_that_fills_it: 2 }
  1
in Point[a_first_name_that_fills_up_half_of_a_line: 1, other_name_that_fills: 2]
  2
in [
     a_first_name_that_fills_up_half_of_a_line,
     a_second_name_that_fills_up_half_of_a_line
   ]
  3
in Some::ConstantThatFillsUpHalfOfALineOrThereabouts |
     Other::ConstantThatFillsUpHalfOfALineOrThereabouts
  4
end

a_first_name_that_fills_up_half_of_a_line => [
  a_second_name_that_fills_up_half_of_a_line,
  other
]

a_first_name_that_fills_up_half_of_a_line => {
  a_second_name_that_fills_up_half_of_a_line:, other:
}

a_first_name_that_fills_up_half_of_a_line =>
  Some::ConstantThatFillsUpHalfOfALineOrThereabouts

case value
in "name": String
  1
in **rest if ready
  2
in { ** } if ready
  3
end
