-- Real and virtual time.

-- Makes a clock with the members `wait` and `time`, which counts milliseconds from now.
import site Rclock = "orc.lib.time.Rclock"

-- Gives `signal` after this many milliseconds; halts for a negative number.
import site Rwait = "orc.lib.time.Rwait"

-- The milliseconds since the program started.
import site Rtime = "orc.lib.time.Rtime"

-- `Vclock(comparator) >> e` runs `e` under a new virtual clock.
import site Vclock = "orc.lib.time.Vclock"

-- Waits for a virtual time: `true` if it was ahead, `false` if it is now; halts if it is past.
import site Vawait = "orc.lib.time.Vawait"

-- The virtual time; halts if there is none yet.
import site Vtime = "orc.lib.time.Vtime"

-- The comparator for integer times: -1, 0 or 1.
import site IntegerTimeOrder = "orc.lib.time.IntegerTimeOrder"

-- Publishes `signal` now, and again after every `period` milliseconds.
def metronome(Integer) :: Signal
def metronome(period) = signal | Rwait(period) >> metronome(period)

-- `Some(value)` if the value comes within `limit` milliseconds, and otherwise `None()` at the limit.
def timeout[A](A, Integer) :: Option[A]
def timeout(value, limit) = outcome <outcome< Some(value) | Rwait(limit) >> None()
