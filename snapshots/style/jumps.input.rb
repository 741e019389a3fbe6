def exits
  return
  return(1)
  return(a + b)
  return [a, b]
  return([a])
  return a_rather_long_method_name(with_an_argument) + another_long_method_name(argument)
  return a_rather_long_method_name(with_an_argument), another_long_method_name(argument)
end
def planets
  return %w[mercury venus earth mars jupiter saturn uranus neptune ceres pluto eris]
end
