puts <<~TEXT
  #{names.join( ', ' )}
TEXT
