def   # between def and its name
  open( a )  a end
formatted( 'as usual' )
