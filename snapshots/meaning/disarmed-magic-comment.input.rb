# After a semicolon, a magic comment does nothing.
;;
# frozen_string_literal: true
word = "a"
word << "b"
