-- Priority: ask two sources at once, but give the better one a head start.

type Source = lambda() :: String

-- Within the grace period only the preferred source can win. After it, whichever has answered does.
def prefer(preferred :: Source, fallback :: Source, grace :: Integer) :: String =
  val spare = fallback()
  Let(preferred() | Rwait(grace) >> spare)

def source(name :: String, delay :: Integer) :: Source = lambda() = Rwait(delay) >> name

val cache = source("cached copy", 10) #

  "quick origin: " + prefer(source("fresh page", 100), cache, 200)
| "slow origin: " + prefer(source("fresh page", 5000), cache, 200)

{-
OUTPUT:
"quick origin: fresh page"
"slow origin: cached copy"
-}
{-
TYPE: String
-}
