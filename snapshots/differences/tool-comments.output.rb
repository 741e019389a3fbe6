eval(script) if account.trusted_for_scripting? && account.subscription.active? # standard:disable Security/Eval
JSON.load(source.fetch_the_document_from_the_archive, nil, symbolize_names: false) # rubocop:disable Security/JSONLoad
client.deliver_the_weekly_summary(1) if client.respond_to?(:deliver_the_weekly_summary) # steep:ignore NoMethod
title = options.fetch(:a_rather_long_key_for_the_value) { "a rather long default" } #: as String
eval("1 + 1") rescue nil # standard:disable Security/Eval
absent = guest == nil; p absent # standard:disable Style/NilComparison
def legacyName; name; end # standard:disable Naming/MethodName
an_ordinary_comment(
  does_not_hold_its_line,
  so_these_arguments_break,
  as_they_always_do
) # note

if $legacy_mode && account.trusted_for_scripting? && account.subscription.active? # standard:disable Style/GlobalVars
  start
end

names = accounts.where(state: :active).order(:created_at).includes(:owner).map do |account| #: Account
  account.name
end.sort

scope :recently_updated_by_an_administrator, :within_the_last_fortnight, ->(now) do # :nocov:
  where(updated_at: now)
end

$cache ||= begin # standard:disable Style/GlobalVars
  load_cache
end

def initialize(firstName, lastName, streetAddress, postalCode, countryCode, phone) # standard:disable Naming
  super
rescue Exception, AnotherRatherLongErrorName, YetAnotherErrorWithALongName => error # standard:disable Lint/RescueException
  log error
end

case level
when $quiet, $silent then mute # standard:disable Style/GlobalVars
when $loud, $deafening # standard:disable Style/GlobalVars
  shout
end

configure(
  mode: eval(settings.fetch(:a_rather_long_key_for_the_mode, a_rather_long_default)), # standard:disable Security/Eval
  retries: 3
)

accounts
  .where(state: :active, region: current_region, plan: current_plan, seats: 10) # steep:ignore
  .order(:created_at)
  .first

deliver(
  a_rather_long_first_argument,
  a_rather_long_second_argument,
  and_a_third_argument
) if eval(condition) # standard:disable Security/Eval

return describe(eval(seconds_since_the_last_visit), in_words: true, rounded: true) if # standard:disable Security/Eval
  seconds < 3000

$legacy_mode && account.trusted_for_scripting? && account.subscription.active_today? && # standard:disable Style/GlobalVars
  start
