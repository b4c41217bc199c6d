val cell = Cell[Signal]()
cell >> Vclock(IntegerTimeOrder) >> (cell.read() >> Vtime() | Vawait(1) >> cell.write(signal) >> stop
  | Vawait(2) >> stop)

{-
OUTPUT:
1
-}
