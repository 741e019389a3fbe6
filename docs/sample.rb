class Order < ApplicationRecord
  STATES = ['open', 'paid', 'shipped']
  has_many :items, :dependent => :destroy

  def summary()
    return nil if self.items == nil
    items.select { |item| item.in_stock? }.map do |item| { :name => item.name, :price => item.price } end
  end
end
