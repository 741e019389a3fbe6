nil
true
false
self
[__FILE__, __LINE__, __ENCODING__]
numbers = [
  1,
  -2,
  1000,
  10_000,
  -1_234_567,
  1_0000,
  0xFFFFF,
  0o77777,
  12345.5,
  3r,
  2i
]
ranges = [1..2, (1...), (..2)]
words = %w[plum pear q]
symbols = %i[plum pear []]
unchanged = [["one"], ["two words", "a"], [:"a", :b], ["", "a"]]
percent = [%w[a b], %W[a#{b} c], %i[a b], %I[a#{b} c], %w[], %w(a[0] b)]
days = %w[
  monday
  tuesday
  wednesday
  thursday
  friday
  saturday
  sunday
  and
  once
  again
]
commands = [`ls`, `ls #{folder}`]
patterns = [/a/i, /a/, %r{a/b}, %r{a/b}, /a\/b{2}/, /#{a}b/x]
match %r{ a}
