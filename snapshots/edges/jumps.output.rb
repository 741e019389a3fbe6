def run
  return @@count
  return $count
  return self
  return [
    a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else
  ]
end

def run
  return first, second
  return first, second
  return %i[first second]
  return :size => 1
end

def run
  return false
  return true
  return nil
  return 1.5
  return 2i
  return 3r
  return @size
  return __FILE__
  return Float
  return(Float::NAN)
  return(size)
  return [first]
  return %w[first second]
  return [
    a_first_name_that_fills_up_half_of_a_line,
    a_second_name_that_fills_up_half_of_a_line
  ]
  return(
    a_name_so_long_that_it_fills_up_a_whole_line_and_leaves_no_room_for_anything_else
  )
  return size
  return *first
  return({ size: 1 })
end
