@a = @@b = $c = D = E::F = ::G = $1
a, (b, *c), d.e, f[0] = 1, *list
g, h = pair
i, = list
* = list
total += 1
cache[key] ||= compute_the_value_of(
  key,
  with_these_options,
  and_also_these_options
)
shop.owner.address.city ||= "Paris"
shop.name =
  "a name that is too long to stand on the line of its setter moves down"
list = [
  first_element_of_the_list,
  second_element_of_the_list,
  third_element_of_it
]
