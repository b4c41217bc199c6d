val tickets = Counter(3)
collect(lambda() = repeat(tickets.dec)) | collect(lambda() = Rwait(1) >> stop)

{-
OUTPUT:
[signal, signal, signal]
[]
-}
