list = [first_element_of_the_list, second_element_of_the_list, third_element_of_it]
hash = {first_key_of_the_hash: 1, second_key_of_the_hash: 2, third_key_of_the_hash: 3}
deliver(a_rather_long_first_argument, a_rather_long_second_argument, express: true)
deliver(a_rather_long_first_argument, a_rather_long_second_argument, &and_a_block)
deliver(wrap a_rather_long_first_argument, a_rather_long_second_argument, and_a_third)
words = %w[monday tuesday wednesday thursday friday saturday sunday and once again]
def relay(a_rather_long_first_parameter, a_rather_long_second_parameter, and_then, ...)
  deliver(a_rather_long_first_parameter, a_rather_long_second_parameter, and_then, ...)
end
short = [1, 2,]
deliver(if ready then a_rather_long_first_argument; a_second_statement else another end)
deliver(ready ? a_rather_long_first_argument_for_one_case : a_rather_long_second_argument)
deliver(if ready then wrap a_rather_long_first_argument else a_second_argument end)
