# prettier-ignore the next
first(  1)

begin
end

begin
  run
rescue First,   Second # why
  retry
end

begin
  run
rescue First, # one
   Second
  retry
end

first # one
# two
second

alias   go   run

alias a_first_name_that_fills_up_half_of_a_line a_second_name_that_fills_up_half_of_a_line

alias :"first one" :second

undef a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line

def run( # nothing yet
)
end

def run(
  first,
  second # why
)
end

def run(**nil); end

class Order
  def first; end
  protected
  def second; end
  public
  def third; end
  private()
  def fourth; end
  private { fifth }
  self.private
  sixth
end

begin
  run
rescue a_first_name_that_fills_up_half_of_a_line, a_second_name_that_fills_up_half_of_a_line
  retry
rescue First, Second # why
  retry
rescue => error
  retry
end

result = begin
  run
rescue Timeout
  retry
else
  finish
end
after

begin
  run
rescue Timeout
  retry
else
  finish
ensure
  close
end
after

begin # why
  run
end

first
	
	second

# not # prettier-ignore
first(  1)

case size
when 1
  go
  # after one
when 2
  stop
  # after two
else
  wait
  # after all
end

if ready
  go
  # after go
elsif able
  stop
  # after stop
end

case size
when 1
  go
  # after one
end

def run
  go
rescue Timeout
  retry
  # after retry
end

def run
  go
ensure
  close
  # after close
end

def a_method_whose_name_is_so_very_long_that_it_fills_the_whole_line_and_then_some_more()
end
