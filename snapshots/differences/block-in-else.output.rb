if ready
  go
else
  define_method(a_rather_long_name) do
    flunk "No implementation was provided for it"
  end
end
