a+b*c
a ** b
list<<1<<2
!a && -b || (not c)
a and not(b)
defined? a
total = first_long_operand + second_long_operand + third_long_operand + fourth_long_operand + fifth
(a; b)
()
