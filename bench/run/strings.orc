{- Strings: a text of `size` entries is built by appending, and then taken apart with String's methods. -}
val size = 300000

def build(0, text) = text
def build(n, text) = text + "key" + n % 1000 + "=" + n + ";" >longer> build(n - 1, longer)

def scan(text, from, total) =
  text.indexOf(";", from) >end>
  ( if end <: 0 then total
    else text.substring(from, end) >entry>
         total + (if entry.startsWith("key7") then entry.length() else entry.indexOf("=")) >more>
         scan(text, end + 1, more) )

scan(build(size, ""), 0, 0)

{-
OUTPUT:
1987767
-}
