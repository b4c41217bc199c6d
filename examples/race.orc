-- A race: ask two web services at once, and take the first reply that comes before a time-out.
--
--   printf '%s\n' https://example.com https://example.org 2000 | orc-run examples/race.orc

-- A request that fails reports its error and halts, which leaves the race to the others.
def ask(url :: String) :: String = HTTP(url).get() >page> url + " won with " + page.length() + " characters"

-- Pruning takes the first value and kills the losers, and a killed `get` is cancelled.
def race(first :: String, second :: String, limit :: Integer) :: String =
  winner <winner< ask(first) | ask(second) | Rwait(limit) >> "no reply in " + limit + " ms"

Prompt("First URL?") >first>
Prompt("Second URL?") >second>
Prompt("Time-out in milliseconds?") >limit>
race(first, second, Read(limit) :!: Integer)

{-
TYPE: String
-}
