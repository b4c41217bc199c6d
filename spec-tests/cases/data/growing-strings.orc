-- A long string stays as it was, whatever is added to either end of it afterwards.

def append(0, text) = text
def append(n, text) = text + "ab" >longer> append(n - 1, longer)

def prepend(0, text) = text
def prepend(n, text) = "ab" + text >longer> prepend(n - 1, longer)

def ends(text) = (text.length(), text.substring(0, 3), text.substring(text.length() - 3))

append(200, "") >base>
base + "x" >first>
base + "y" >second>
first + first >twice>
twice + base >thrice>
prepend(200, "") >other>
"<" + other >opened>
"[" + first + "]" >closed>
Println(map(ends, [thrice, twice, second, first, base, closed, opened, other])) >>
Println((base = other, first = second, first <: second, thrice.indexOf("xab", 500))) >>
prepend(30000, "!").length()

{-
OUTPUT:
[(1202, "aba", "bab"), (802, "aba", "abx"), (401, "aba", "aby"), (401, "aba", "abx"), (400, "aba", "bab"), (403, "[ab", "bx]"), (401, "<ab", "bab"), (400, "aba", "bab")]
(true, false, true, 801)
60001
-}
