%w(a\( b)

%w(a\) b)

%x(echo \) done)

%x(echo `date` #{name})

%r!a\!b#{c}d!
