BEGIN { setup }
END { teardown }
module Shop; class Order < Base; end; end
class Shop::Cart
  class << self
    def build; new; end
  end
  def all a, b = 1, *c, d:, e: 2, **f, &g
  end
  def none(**nil) end
  def self::empty() end
  def a_rather_long_method_name(a_rather_long_parameter, another_long_parameter: nil) end
  def total = items.sum
  private
  def pay
    charge
  rescue Declined, Expired => error
    report error
  else
    thank
  ensure
    close
  end


  alias :sum :total
  alias $new $old
  undef :a, b
end
begin
  risky
rescue Timeout
  wait
else
  thank
end
begin; risky; rescue *ERRORS; end
__END__
kept   as 'typed'  
