-- The dining philosophers: each needs the forks on both sides, and shares them with the neighbours.

val seats = 5
val meals = 3
val forks = Table(seats, lambda(_ :: Integer) = Semaphore(1))

-- Everyone takes the lower-numbered fork first, so no circle of waiting can form.
def eat(seat :: Integer) :: Signal =
  val next = (seat + 1) % seats
  val first = forks(min(seat, next))
  val second = forks(max(seat, next))
  first.acquire() >> second.acquire() >> Rwait(20) >> first.release() >> second.release()

def dine(Integer, Integer) :: String
def dine(seat, eaten) if (eaten = meals) = "philosopher " + seat + " ate " + eaten + " meals"
def dine(seat, eaten) = Rwait(10) >> eat(seat) >> dine(seat, eaten + 1)

upto(seats) >seat> dine(seat, 0)

{-
OUTPUT:PERMUTABLE
"philosopher 0 ate 3 meals"
"philosopher 1 ate 3 meals"
"philosopher 2 ate 3 meals"
"philosopher 3 ate 3 meals"
"philosopher 4 ate 3 meals"
-}
{-
TYPE: String
-}
