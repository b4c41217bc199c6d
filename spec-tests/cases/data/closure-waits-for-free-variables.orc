-- Publishing a function waits; calling it by name does not.
val slow = Rwait(30) >> 1
def pick(useSlow) = if useSlow then slow else Rtime()
def callIt(f) = f(false)
val alias = pick #
("by name", pick(false)) | ("passed", callIt(pick)) | ("alias", alias(false)) | ("published", pick >> Rtime())

{-
OUTPUT:PERMUTABLE
("by name", 0)
("passed", 0)
("alias", 30)
("published", 30)
-}
