-- Each of `size` clerks twice reads a tally and writes it back one higher, with no lock.
val size = 5
val tally = Ref(0)

def clerk(0) = stop
def clerk(rounds) = tally.read() >count> tally.write(count + 1) >> clerk(rounds - 1)

signals(size) >> clerk(2) ; tally.read()
