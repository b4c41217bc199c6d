import site Sum = "orc.lib.math.Add"
import site Rendezvous = "orc.lib.state.SyncChannel"
Rendezvous() >meeting> (meeting.put(Sum(1, 2)) >> Rtime() | Rwait(7) >> meeting.get())

{-
OUTPUT:PERMUTABLE
3
7
-}
