-- The rest of the execution goes on, outside every `;`.
def chatty() = "first" | Rwait(10) >> Println("still running") >> "second"
MakeSite(chatty)() >answer> Println(answer) >> stop ; Rtime()

{-
OUTPUT:
first
0
still running
-}
