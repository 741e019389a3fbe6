-  size.abs

-2 ** 2

not  ready

a_first_name_that_fills_up_half_of_a_line << a_second_name_that_fills_up_half_of_a_line

rows << a_first_name_that_fills_up_half_of_a_line << a_second_name_that_fills_up_half_of_a_line

first + a_first_name_that_fills_up_half_of_a_line << a_second_name_that_fills_up_half_of_a_line

- size

! ready

!1

-1.abs

a_first_name_that_fills_up_half_of_a_line ** a_second_name_that_fills_up_half_of_a_line
