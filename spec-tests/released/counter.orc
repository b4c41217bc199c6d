-- A race through functions of the prelude.
val count = Ref(0)
def add(n) = count.read() >old> count.write(old + n)
# (add(1), add(2)) >> map(lambda(n) = n * count?, [1, 10])
