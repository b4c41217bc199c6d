-- Printing, reading and splitting text.

-- Prints a value; a string is printed without quotes.
import site Print = "orc.lib.str.Print"

-- Prints a value and a line break; a string is printed without quotes.
import site Println = "orc.lib.str.Println"

-- The value that a string spells in Orc's literal syntax.
import site Read = "orc.lib.str.Read"

-- Spells a value in Orc's literal syntax.
import site Write = "orc.lib.str.Write"

-- Splits a text at its line breaks, of any convention. Empty lines at the end are dropped.
def lines(String) :: List[String]
def lines(text) = text.split("\r\n?|\n") >pieces> arrayToList(pieces)

-- Joins lines, with a line feed after each.
def unlines(List[String]) :: String
def unlines(pieces) =
  def terminated(piece :: String) = piece + "\n"
  -- A balanced fold copies each character only a logarithmic number of times.
  afold[String]((+), "" : map(terminated, pieces))

-- Splits a text at its runs of white space.
def words(String) :: List[String]
def words(text) = text.trim().split("\\s+") >pieces> arrayToList(pieces)

-- Joins words, with a space between each two.
def unwords(List[String]) :: String
def unwords(first : rest) =
  def spaced(word :: String) = " " + word
  afold[String]((+), first : map(spaced, rest))
def unwords([]) = ""

-- The UTF-16 units of a text, each as a string.
def characters(String) :: List[String]
def characters(text) =
  def gather(Integer, List[String]) :: List[String]
  def gather(end, later) = if end = 0 then later else gather(end - 1, text.substring(end - 1, end) : later)
  gather(text.length(), [])
