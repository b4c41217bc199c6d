-- The basic types, the operators and arithmetic.

-- The type of every value.
import type Top = "orc.types.Top"

-- The type of no value, and so of an expression that never publishes.
import type Bot = "orc.types.Bot"

-- Text, as a sequence of UTF-16 units.
import type String = "orc.types.StringType"

-- Integers, exact decimals and binary floating-point numbers.
import type Number = "orc.types.NumberType"

-- Whole numbers of any size.
import type Integer = "orc.types.IntegerType"

-- The type of `true` and `false`.
import type Boolean = "orc.types.BooleanType"

-- The type of `signal`.
import type Signal = "orc.types.SignalType"

-- `List[A]`: immutable lists of values of type `A`.
import type List = "orc.lib.builtin.structured.ListType"

-- Gives `signal` for no argument, its one argument, or a tuple of several.
import site Let = "orc.lib.builtin.Let"

-- Gives `signal` for `true`, and halts for `false`.
import site Ift = "orc.lib.builtin.Ift"

-- Gives `signal` for `false`, and halts for `true`.
import site Iff = "orc.lib.builtin.Iff"

-- Reports a run-time error with this message, and halts.
import site Error = "orc.lib.util.Error"

-- Adds two numbers, extends one record with another, or joins a string and any value.
import site (+) = "orc.lib.math.Add"

-- Subtracts the second number from the first.
import site (-) = "orc.lib.math.Sub"

-- Negates a number; written `-x`.
import site (0-) = "orc.lib.math.UMinus"

-- Multiplies two numbers.
import site (*) = "orc.lib.math.Mult"

-- Raises the first number to the power of the second.
import site (**) = "orc.lib.math.Exponent"

-- Divides; the quotient of two integers is truncated toward zero.
import site (/) = "orc.lib.math.Div"

-- The remainder of a division, with the sign of the dividend.
import site (%) = "orc.lib.math.Mod"

-- Whether one number, string or Boolean is less than another.
import site (<:) = "orc.lib.comp.Less"

-- Whether one number, string or Boolean is at most another.
import site (<=) = "orc.lib.comp.Leq"

-- Whether one number, string or Boolean is greater than another.
import site (:>) = "orc.lib.comp.Greater"

-- Whether one number, string or Boolean is at least another.
import site (>=) = "orc.lib.comp.Greq"

-- Whether two values are equal: data by its contents, all else by identity.
import site (=) = "orc.lib.builtin.Eq"

-- Whether two values differ.
import site (/=) = "orc.lib.comp.Inequal"

-- Negates a Boolean.
import site (~) = "orc.lib.bool.Not"

-- Conjunction; it waits for both operands.
import site (&&) = "orc.lib.bool.And"

-- Disjunction; it waits for both operands.
import site (||) = "orc.lib.bool.Or"

-- The list with this head and this tail.
import site (:) = "orc.lib.builtin.structured.ConsConstructor"

-- The greatest integer that is not above a number.
import site Floor = "orc.lib.math.Floor"

-- The least integer that is not below a number.
import site Ceil = "orc.lib.math.Ceil"

-- A number without its sign.
def abs(Number) :: Number
def abs(number) = if number >= 0 then number else -number

-- 1 for a positive number, -1 for a negative one, and 0 for zero.
def signum(Number) :: Number
def signum(number) = if number = 0 then 0 else if number :> 0 then 1 else -1

-- The lesser of two values; the first if neither is.
def min[A](A, A) :: A
def min(first, second) = if first <= second then first else second

-- The greater of two values; the second if neither is.
def max[A](A, A) :: A
def max(first, second) = if first <= second then second else first

-- The square root, as a binary floating-point number.
def sqrt(Number) :: Number
def sqrt(number) = number ** 0.5
