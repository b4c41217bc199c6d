-- The library of Orc 0.9.4.

include "dialects/common.inc"

import site Buffer = "orc.lib.state.Buffer"
import site Null = "orc.lib.util.Null"
import site parseInt = "orc.lib.str.ParseInt"
import site parseBool = "orc.lib.str.ParseBool"

val (Left, Right) = (type Either = Left(_) | Right(_) # (Left, Right))

def Ltimer(units) = awaitLogicalDelay(units) >> signal
def MetronomeT(period) = metronome(period)

def swap((first, second)) = (second, first)

def const(value) = constant(value)
def delay(function, argument) = defer(function, argument)
def sequence(tasks) = seq(tasks)

def until(test, step) =
  def statesFrom(state) = state | (if test(state) then stop else step(state) >next> statesFrom(next))
  statesFrom

def join(tasks) = fork(tasks) >> stop ; signal

def por(first, second) = verdict <verdict< Or(first(), second())
def pand(first, second) = verdict <verdict< And(first(), second())

def index(position, item : rest) = if position = 0 then item else index(position - 1, rest)

def take(0, _) = []
def take(_, []) = []
def take(count, item : rest) =
  if count <: 0 then Error("cannot take " + count + " items of a list") else item : take(count - 1, rest)

def drop(0, items) = items
def drop(_, []) = []
def drop(count, _ : rest) =
  if count <: 0 then Error("cannot drop " + count + " items of a list") else drop(count - 1, rest)

def needsItems(name) = Error(name + " needs a list that is not empty")

def head(item : _) = item
def head([]) = needsItems("head")

def tail(_ : rest) = rest
def tail([]) = needsItems("tail")

def init(_ : _ as items) = reverse(tail(reverse(items)))
def init([]) = needsItems("init")

def last(_ : _ as items) = head(reverse(items))
def last([]) = needsItems("last")

def foldl1(combine, first : rest) = foldl(combine, first, rest)
def foldl1(_, []) = needsItems("foldl1")
