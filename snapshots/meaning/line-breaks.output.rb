case parcel
in { weight: } if fits_in?(
     the_smallest_box_on_the_shelf_by_the_door: weight_in_grams_with_all_of_the_wrapping(
       weight
     )
   )
  ship
end

with_fallback do |loader = lambda do
  fetch
rescue
end|
  loader.call
end

shown = (opens?(row) .. closes?(row) ? row : nil)

split_on(
  if spaced? # words
    / +/
  else
    comma
  end
)
