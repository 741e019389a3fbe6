begin
  risky
rescue
  recover
end
value =
  begin
    risky
  rescue
    nil
  end
