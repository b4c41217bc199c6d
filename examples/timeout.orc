-- Time-out: ask a service, but fall back on a default if it is too slow.

-- A stand-in for a remote service that takes `delay` milliseconds to answer.
def forecast(city :: String, delay :: Integer) :: String = Rwait(delay) >> city + ": sunny"

-- The request races a timer. Pruning takes the first value and kills the loser.
def forecastWithin(limit :: Integer, city :: String, delay :: Integer) :: String =
  answer <answer< forecast(city, delay) | Rwait(limit) >> city + ": no answer in " + limit + " ms"

forecastWithin(300, "Austin", 100) | forecastWithin(300, "Atlantis", 60000)

{-
OUTPUT:
"Austin: sunny"
"Atlantis: no answer in 300 ms"
-}
{-
TYPE: String
-}
