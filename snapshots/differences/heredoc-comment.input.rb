run(<<~SHELL, &callback) # as root
  ls
SHELL
