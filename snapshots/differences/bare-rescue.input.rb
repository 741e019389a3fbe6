begin
  risky
rescue
  recover
end
value = risky rescue nil
