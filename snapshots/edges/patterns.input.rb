case value
in Point[size: 1..] then 1
end

case value
in [first, *rest] then 1
in Point[a_first_name_that_fills_up_half_of_a_line: 1, size: 2] then 2
in Some::ConstantThatFillsUpHalfOfALineOrThereabouts[first_name_of_some_length: 1, second_name: 2] then 3
in { name:, size: 1.. } then 4
in { name: a_first_name_that_fills_up_half_of_a_line } then 6
in { a_first_name_that_fills_up_half_of_a_line: [a_second_name_that_fills_up_half_of_a_line] } then 7
in { a_first_name_that_fills_up_half_of_a_line: Some::ConstantThatFillsUpHalfOfALineOrThereabouts } then 8
end

case value
in [first, second,] then 1
in [*, last] then 2
in { name: String } if ready then 3
in { size: 1..2 } if ready then 5
in { name: } then 6
in { **rest } then 7
in { **nil } then 8
in 1.. then 9
in [1..] then 10
in Point(x: 1) then 11
in {} then 12
in { name: String, size: Integer } then 13
in { size: 1 } then 14
end

case value
in { a_first_name_that_fills_up_half_of_a_line: 1, other_name_that_fills_it: 2 } then 1
in Point[a_first_name_that_fills_up_half_of_a_line: 1, other_name_that_fills: 2] then 2
in [a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line] then 3
in Some::ConstantThatFillsUpHalfOfALineOrThereabouts | Other::ConstantThatFillsUpHalfOfALineOrThereabouts then 4
end

a_first_name_that_fills_up_half_of_a_line => [a_second_name_that_fills_up_half_of_a_line, other]

a_first_name_that_fills_up_half_of_a_line => { a_second_name_that_fills_up_half_of_a_line:, other: }

a_first_name_that_fills_up_half_of_a_line => Some::ConstantThatFillsUpHalfOfALineOrThereabouts

case value
in {"name": String} then 1
in {**rest} if ready then 2
in {**} if ready then 3
end
