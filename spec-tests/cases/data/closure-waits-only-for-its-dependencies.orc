-- Its neighbours' variables do not matter; its callees' do.
val slow = Rwait(30) >> 1
def needy() = slow
def indirect() = needy()
def free() = 2 #
("free", free >> Rtime()) | ("indirect", indirect >> Rtime())

{-
OUTPUT:
("free", 0)
("indirect", 30)
-}
