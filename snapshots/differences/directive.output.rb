call( # rubocop:disable Style/GlobalVars
  $a
)
