-- What the preludes of the older dialects share. In those, the locations that today's files import give the
-- dialect's own sites, and a program sees only the names that names.cpp lists.
--
-- Each prelude follows this file with an import, so that its functions hide these and do not extend them.

include "prelude/core.inc"
include "prelude/state.inc"
include "prelude/time.inc"
include "prelude/list.inc"
include "prelude/idioms.inc"
include "prelude/util.inc"
include "prelude/text.inc"

import site SyncChannel = "orc.lib.state.SyncChannel"
import site Thread = "orc.lib.util.ThreadSite"
import site cat = "orc.lib.str.Cat"

-- A logical time is the units that have passed, the round within the last, and a reference to the units.
import site LogicalTimeOrder = "orc.lib.time.LogicalTimeOrder"
import site LogicalTimeFrom = "orc.lib.time.LogicalTimeFrom"

def startLogicalClock() = Vawait((0, 0, Ref(0)))
def logicalNow() = Vtime()

-- Waits, and gives the new time. The clock may move until the delay is known.
def awaitLogicalDelay(units) =
  units >> logicalNow() >now> LogicalTimeFrom(now)(units) >due> Vawait(due) >> due

def Clock() :: lambda() :: Integer
def Clock() = Rclock().time

def Metronome() = metronome(1000)

def Or(left, right) = verdict <verdict< Ift(left) >> true | Ift(right) >> true | left || right
def And(left, right) = ~Or(~left, ~right)

-- A call of the calculus has a fixed number of arguments.
def apply(Top, List[Top]) :: Bot
def apply(callee, []) = callee()
def apply(callee, [a]) = callee(a)
def apply(callee, [a, b]) = callee(a, b)
def apply(callee, [a, b, c]) = callee(a, b, c)
def apply(callee, [a, b, c, d]) = callee(a, b, c, d)
def apply(callee, [a, b, c, d, e]) = callee(a, b, c, d, e)
def apply(callee, [a, b, c, d, e, f]) = callee(a, b, c, d, e, f)
def apply(callee, [a, b, c, d, e, f, g]) = callee(a, b, c, d, e, f, g)
def apply(callee, [a, b, c, d, e, f, g, h]) = callee(a, b, c, d, e, f, g, h)
def apply(callee, [a, b, c, d, e, f, g, h, i]) = callee(a, b, c, d, e, f, g, h, i)
def apply(callee, [a, b, c, d, e, f, g, h, i, j]) = callee(a, b, c, d, e, f, g, h, i, j)
def apply(callee, [a, b, c, d, e, f, g, h, i, j, k]) = callee(a, b, c, d, e, f, g, h, i, j, k)
def apply(callee, [a, b, c, d, e, f, g, h, i, j, k, l]) = callee(a, b, c, d, e, f, g, h, i, j, k, l)
def apply(callee, [a, b, c, d, e, f, g, h, i, j, k, l, m]) = callee(a, b, c, d, e, f, g, h, i, j, k, l, m)
def apply(callee, [a, b, c, d, e, f, g, h, i, j, k, l, m, n]) =
  callee(a, b, c, d, e, f, g, h, i, j, k, l, m, n)
def apply(callee, [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o]) =
  callee(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
def apply(callee, [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p]) =
  callee(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
def apply(_, arguments) = Error("apply needs a list of at most 16 arguments, but got " + Write(arguments))
