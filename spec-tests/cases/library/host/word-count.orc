{- A HashMap is walked in Java's order, and its entries follow it. -}
import class HashMap = "java.util.HashMap"
import class Tokenizer = "java.util.StringTokenizer"
import type Entry = "java.util.Map$Entry"

val counts = HashMap[String, Integer]()
def tally(tokens :: Tokenizer) :: Signal =
  if tokens.hasMoreTokens()
  then tokens.nextToken() >word> counts.put(word, counts.getOrDefault(word, 0) + 1) >> tally(tokens)
  else signal
def pair(entry :: Entry[String, Integer]) = (entry.getKey(), entry.getValue())

tally(Tokenizer("to be or not to be")) >> Println(counts) >> map(pair, iterableToList(counts.entrySet()))
{-
OUTPUT:
{not=1, be=2, or=1, to=2}
[("not", 1), ("be", 2), ("or", 1), ("to", 2)]
-}
{-
TYPE: List[(String, Integer)]
-}
