labels = {:a => 1, :'b c' => 2, "d": 3, :e? => 4}
rockets = {a: 1, 'b' => 2, "c d": 3}
operators = {:+ => 1, :a= => 2, b: 3}
shorthand = {labels:, :a => 1, **rockets}
empty = { }
nested = {owner: {name: "Ada", born: 1815}, tags: [1, 2], note: "long enough to break"}
moved = {description: "a value that is too long to stand on the line of its key moves down"}
