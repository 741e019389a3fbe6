"#{value.inspect rescue 'unknown'}"
