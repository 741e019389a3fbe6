# prettier-ignore
matrix = [1,0,
          0,1]
def table
    # stree-ignore
    show   <<~A,  'b' # note
      a
    A
    show   'c'
end
