greet
greet()
Shop.open
shop&.close(now, *rest, **options, &callback)
handler.(1)
table[1, 2]
deliver(
  a_rather_long_first_argument,
  a_rather_long_second_argument,
  express: true
)
deliver a_rather_long_first_argument,
        a_rather_long_second_argument,
        express: true
post.deliver a_rather_long_first_argument,
             a_rather_long_second_argument,
             fast: true
expect(parcel).to have_attributes(
  weight: a_rather_long_value,
  colour: another_value
)
private def hidden()
  1
end
def relay(...) = target(...)
def inherit
  super
  super()
  super 1, 2
  super(1) do 2 end
  yield
  yield(1)
  yield(
    a_rather_long_first_argument,
    a_rather_long_second_argument,
    and_a_third_one
  )
end
