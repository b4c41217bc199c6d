{- Datatypes and allocation: `size` numbers go into a skew heap, and come out in order. -}
val size = 50000

type Heap = Empty() | Fork(Integer, Heap, Heap)

def meld(Empty(), heap) = heap
def meld(heap, Empty()) = heap
def meld(one, other) =
  one >Fork(x, a, b)> other >Fork(y, c, d)>
  (if x <= y then Fork(x, meld(b, other), a) else Fork(y, meld(d, one), c))

def fill(0, heap) = heap
def fill(n, heap) = meld(Fork(n * 7561 % 65521, Empty(), Empty()), heap) >fuller> fill(n - 1, fuller)

def drain(Empty(), digest) = digest
def drain(Fork(x, a, b), digest) = drain(meld(a, b), (digest * 33 + x) % 999983)

drain(fill(size, Empty()), 0)

{-
OUTPUT:
861084
-}
