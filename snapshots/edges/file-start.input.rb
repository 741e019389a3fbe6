

# The blank lines above an ordinary comment go.
run
