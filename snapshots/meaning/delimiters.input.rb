[%w(a\) b), %x(echo `a`), %r!a\!b!, %r/a\/b/, %s(a"b), %q(a\)b)]
case list
in first, then first
in ^(a_rather_long_method_name(with_an_argument) + another_long_method_name(argument)) then 1
end
