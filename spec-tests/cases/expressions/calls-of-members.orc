{- One call meets members of every kind, and is as lenient or as strict as the member that it finds. -}
def look(place) = place?
def second(r) = r.y
def late(x) = Rwait(10) >> x
val forgetful = {. write = lambda(_) = "ignored" .}

  map(look, [Ref(1), {. read = lambda() = 2 .}, fillArray(Array(1), lambda(_) = 3)(0), late(Ref(4))])
| map(second, [{. x = 1, y = 2 .}, {. y = 3 .}, {. a = 0, b = 0, y = 4 .}, {. y = 5, z = 0 .}])
| forgetful := stop
| (Ref(0) := stop ; "a method needs its argument")
| late("abc").indexOf(late("c"))
| Let(Ref(0).missing(Cell().read()) | Rwait(20) >> "the lookup did not wait")
| (look(7) ; "no member")

{-
OUTPUT:PERMUTABLE
[1, 2, 3, 4]
[2, 3, 4, 5]
"ignored"
"a method needs its argument"
2
Error: a Ref has no member `missing`
"the lookup did not wait"
Error: an integer has no member `read`
"no member"
-}
