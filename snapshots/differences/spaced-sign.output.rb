p(+1.second, - 2.abs)
