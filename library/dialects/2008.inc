-- The library of Orc 2008.

include "dialects/common.inc"

import site Buffer = "orc.lib.state.Buffer"

def Ltimer(units) = awaitLogicalDelay(units) >(now, _, _)> now

def All(test, items) = all(test, items)
def Exists(test, items) = any(test, items)

def rev(items) = reverse(items)

def foldl(combine, item : rest, total) = foldl(combine, rest, combine(item, total))
def foldl(_, [], total) = total

def foldr(combine, items, start) = foldl(combine, reverse(items), start)
