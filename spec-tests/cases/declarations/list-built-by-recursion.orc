{- A function that ends in `h : f(...)` gives the same whether its innermost call publishes, waits, forks, halts or fails. -}
def count(n, ending) = if n = 0 then ending() else n : count(n - 1, ending)
def late(n) = if n = 0 then [] else (Rwait(n % 2) >> n) : late(n - 1)
def twice(n) = if n = 0 then [] else n : (if n = 2 then twice(1) | twice(1) else twice(n - 1))

count(4, lambda() = [9]) >a> Println(a) >>
count(4, lambda() = Rwait(1) >> ([8] | [8])) >b> Println(b) >>
(count(4, lambda() = stop) ; Println("halted")) >>
(count(4, lambda() = 7) ; Println("failed")) >>
Println(late(5)) >> twice(5)

{-
OUTPUT:
[4, 3, 2, 1, 9]
[4, 3, 2, 1, 8]
halted
Error: the tail is not a list
failed
[5, 4, 3, 2, 1]
[5, 4, 3, 2, 1]
-}
