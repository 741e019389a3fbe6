# After --fix: `#: -> Integer` is left above `attr_reader :count`, and `#: as String` moves to an `end`.
class Basket
  def setup(full)
    if full
      @items = [] #: Array[String]
    end
  end

  def first_name
    name = @items.first #: as String
    name
  end

  def pick(flag)
    value =
      if flag
        left #: as Integer
      else
        right #: as Integer
      end
    value + 1
  end

  def size
    @size #: as Integer
  end

  def long_guard(options)
    return options.fetch(:a_rather_long_key_for_the_value) if options.key?(:another_long_key) #: as String
    nil
  end

  #: -> String
  def label
    @label #: as !nil
  end

  #: -> Integer
  def count
    @count
  end

  def each_name
    @items.each do |item| #: String
      puts item
    end
  end

  def with_self
    configure do
      #: self as Config
      run
    end
  end
end
