orders
  .where( state: :active, region: current_region, plan: current_plan, seats: 10_000 ) # steep:ignore
deliver( orders )

label = ready ?
  short :
  describe( a_rather_long_first_argument, a_rather_long_second_argument, a_third_one ) # steep:ignore

if ready
  prepare
else
  describe( a_rather_long_first_argument, a_rather_long_second_argument, a_third_one ) # steep:ignore
end

if ready
      describe( a_rather_long_first_argument, a_rather_long_second_argument, a_third_one ) # steep:ignore
end

if ready
  prepare
elsif describe( a_rather_long_first_argument, a_rather_long_second_argument ) then a_third_one # steep:ignore
end

if ready
  prepare
else describe( a_rather_long_first_argument, a_rather_long_second_argument, a_third_one ) # steep:ignore
end

accounts_of_the_current_region.active.recently_updated.ordered_by_name.paginate_by( # steep:ignore
page
)

accounts_of_the_current_region.active(true).recently_updated.ordered_by_name.paginate_by(page, # steep:ignore
size)

register :a_rather_long_name_for_the_handler, :a_rather_long_name_for_its_alias, { # steep:ignore
retries: 3
}

register :a_rather_long_name_for_the_handler, :a_rather_long_name_for_its_alias, [ # steep:ignore
first, second
]

deliver(first,
  describe(a_rather_long_first_argument, a_rather_long_second_argument, a_third_one_too)) # steep:ignore

deliver(
accounts_of_the_current_region.active.recently_updated.ordered_by_name.with_their_owners, # steep:ignore
  accounts_of_the_current_region.active.recently_updated.ordered_by_name.with_their_plans, # steep:ignore
  last
)

def totals
  return first,
    describe(a_rather_long_first_argument, a_rather_long_second_argument, a_third_one) # steep:ignore
end

label = ready ?
  short :
  first +
  describe(a_rather_long_first_argument, a_rather_long_second_argument, a_third_one) # steep:ignore

total = first +
  describe(a_rather_long_first_argument, a_rather_long_second_argument, a_third_one) # steep:ignore

label = if ready # steep:ignore
prepare
start
end

rounds = while ready # steep:ignore
prepare
start
end

label = ready ? # steep:ignore
  first : second

validates :a_rather_long_name_for_the_attribute, presence: true, allow_nil: false, if: -> do # :nocov:
ready
end

validates :a_rather_long_name_for_the_attribute, presence: true, allow_blank: false, on: :save, # :nocov:
  allow_nil: false

register :a_rather_long_name_for_the_handler, :a_rather_long_name_for_its_alias, :another, # :nocov:
  :last

report.lines = rows.map do |row| #: Row
row.name
end

[first, second].each do |row| #: Row
prepare
start
end.sorted.first

[first, second].each.with_index do |row| #: Row
prepare
start
end.sorted.first

rows.each do |row| #: Row
prepare
start
end.sorted.first

rows.each do |row| #: Row
start
end # note
  .sorted.first

ready ?  first : second rescue nil # steep:ignore

if ready then first else second end rescue nil # steep:ignore
