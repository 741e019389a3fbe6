plain = ['a', '', %q(a), %(it's), ?a, ?", ?\n]
locked = ['say "a"', '\n', '#{a}', %(#{a} "b"), "it's"]
symbols = [:a, :'a b', :"a#{b}", %s(a), :'a"b']
short = "#@a #$b #@@c"
one_line = "#{ greeting( 'a very long name that does not fit' , another_argument ) } and more"
joined = "#{
  name
}"
two = "#{a; b}"
adjacent = 'one' 'two' \
  'three'
lines = "first
second"
wide = translate("これは日本語の文章です。これは日本語の文章です。これは日本語の文章です。", "🌞🌞🌞🌞🌞🌞")
