def binding_of_blocks
  puts case kind
       when :list
         items.map { |item|
           prepare item
           finish item
         }
       end
  for item in items.select { |item|
    prepare item
    check item
  }
    show item
  end
  super items.map { |item|
          prepare item
          finish item
        }
  step until check input do
    prepare
    finish
  end
  it (
       "has a description that is long enough to make the parentheses break again") {
    1
  }
end
