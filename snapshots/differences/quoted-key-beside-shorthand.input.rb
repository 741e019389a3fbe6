paint("wall-side": :north, colour:)
