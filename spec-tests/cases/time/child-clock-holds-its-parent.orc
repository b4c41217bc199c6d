Vclock(IntegerTimeOrder) >> (
    Vawait(1) >> Println("outer") >> stop
  | Vclock(IntegerTimeOrder) >> Vawait(100) >> Rwait(5) >> Println("inner") >> stop
)

{-
OUTPUT:
inner
outer
-}
