def after(t :: Integer) = Rwait(t) >> t
val tasks = [defer(after, 4), defer(after, 2)]
fork(tasks) | forkMap(after, [3, 1]) | Rwait(10) >> join(tasks) >> joinMap(after, [5, 6]) >> Rtime()

{-
OUTPUT:
1
2
3
4
20
-}
{-
TYPE: Integer
-}
