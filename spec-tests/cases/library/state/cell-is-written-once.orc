Cell[Integer]() >cell> (cell.readD() ; "empty") >before> cell.write(1) >>
(before, cell.write(2) ; "full", cell.read())

{-
OUTPUT:
("empty", "full", 1)
-}
