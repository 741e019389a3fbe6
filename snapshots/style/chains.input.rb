shop.
  orders.
  first
orders.where(state: :paid).where.not(total: 0).order(:created_at).includes(:items).first
Shop.current.orders.create(customer: a_rather_long_customer_name, total: a_long_total)
shop.orders.each do |order| ship order; bill order end
orders.map do |order| ship order; order.total end.sum
[first_element_of_the_list, second_element_of_the_list].compact.map(&:to_s).join(", ")
%w[monday tuesday wednesday thursday friday saturday].map(&:upcase).reverse.join(", ")
sig { abstract.params(a_rather_long_name: String, another_name: Integer).returns(String) }
