-- Functions on functions, and the common shapes of an orchestration.

-- Makes a function of two arguments take them one at a time.
def curry[A, B, C](lambda(A, B) :: C) :: lambda(A) :: lambda(B) :: C
def curry(function) = lambda(first) = lambda(second) = function(first, second)

-- Makes a function of three arguments take them one at a time.
def curry3[A, B, C, D](lambda(A, B, C) :: D) :: lambda(A) :: lambda(B) :: lambda(C) :: D
def curry3(function) = lambda(first) = lambda(second) = lambda(third) = function(first, second, third)

-- Makes a curried function take its two arguments at once.
def uncurry[A, B, C](lambda(A) :: lambda(B) :: C) :: lambda(A, B) :: C
def uncurry(curried) = lambda(first, second) = curried(first)(second)

-- Makes a curried function take its three arguments at once.
def uncurry3[A, B, C, D](lambda(A) :: lambda(B) :: lambda(C) :: D) :: lambda(A, B, C) :: D
def uncurry3(curried) = lambda(first, second, third) = curried(first)(second)(third)

-- Makes a function take its two arguments in the other order.
def flip[A, B, C](lambda(A, B) :: C) :: lambda(B, A) :: C
def flip(function) = lambda(second, first) = function(first, second)

-- The function of no arguments that gives this value.
def constant[A](A) :: lambda() :: A
def constant(value) = lambda() = value

-- Puts off a call with one argument until the result is called.
def defer[A, B](lambda(A) :: B, A) :: lambda() :: B
def defer(function, argument) = lambda() = function(argument)

-- Puts off a call with two arguments until the result is called.
def defer2[A, B, C](lambda(A, B) :: C, A, B) :: lambda() :: C
def defer2(function, first, second) = lambda() = function(first, second)

-- Gives a function of no arguments one that it does not use.
def ignore[A](lambda() :: A) :: lambda(Top) :: A
def ignore(task) = lambda(_) = task()

-- Gives a function of no arguments two that it does not use.
def ignore2[A, B, C](lambda() :: C) :: lambda(A, B) :: C
def ignore2(task) = lambda(_, _) = task()

-- The function that applies `inner`, and `outer` to the result.
def compose[A, B, C](lambda(B) :: C, lambda(A) :: B) :: lambda(A) :: C
def compose(outer, inner) = lambda(argument) = outer(inner(argument))

-- The function that publishes `x`, `step(x)`, `step(step(x))` and so on, while they pass the test.
def while[A](lambda(A) :: Boolean, lambda(A) :: A) :: lambda(A) :: A
def while(test, step) =
  def statesFrom(state :: A) :: A = if test(state) then state | statesFrom(step(state)) else stop
  statesFrom

-- Publishes what a task does, and calls it again for each publication.
def repeat[A](lambda() :: A) :: A
def repeat(task) = task() >result> (result | repeat(task))

-- Runs tasks in parallel, and publishes all that they do.
def fork[A](List[lambda() :: A]) :: A
def fork(tasks) = each(tasks) >task> task()

-- Calls a function on all the items in parallel, and publishes all that the calls do.
def forkMap[A, B](lambda(A) :: B, List[A]) :: B
def forkMap(function, items) = each(items) >item> function(item)

-- Starts each task when the one before it publishes, and gives `signal` when the last does.
def seq[A](List[lambda() :: A]) :: Signal
def seq(tasks) =
  def perform(task :: lambda() :: A) = task()
  seqMap(perform, tasks)

-- Calls a function on each item when the call before publishes, and gives `signal` when the last does.
def seqMap[A, B](lambda(A) :: B, List[A]) :: Signal
def seqMap(function, items) =
  def visit(List[A]) :: Signal
  def visit(item : rest) = function(item) >> visit(rest)
  def visit([]) = signal
  visit(items)

-- Runs tasks in parallel, and gives `signal` once each has published.
def join[A](List[lambda() :: A]) :: Signal
def join(tasks) =
  def perform(task :: lambda() :: A) = task()
  joinMap[lambda() :: A](perform, tasks)

-- Calls a function on all the items in parallel, and gives `signal` once each call has published.
def joinMap[A](lambda(A) :: Top, List[A]) :: Signal
def joinMap(function, items) = map[A, Top](function, items) >> signal

-- Tries tasks in turn until one publishes, and publishes all that it does.
def alt[A](List[lambda() :: A]) :: A
def alt(tasks) =
  def perform(task :: lambda() :: A) = task()
  altMap(perform, tasks)

-- Tries a function on the items in turn until a call publishes, and publishes all that it does.
def altMap[A, B](lambda(A) :: B, List[A]) :: B
def altMap(function, item : rest) = function(item) ; altMap[A, B](function, rest)

-- Parallel or: `true` as soon as one task gives it, killing the others; `false` if all give that.
def por(List[lambda() :: Boolean]) :: Boolean
def por(tasks) =
  def perform(task :: lambda() :: Boolean) = task()
  any(perform, tasks)

-- Parallel and: `false` as soon as one task gives it, killing the others; `true` if all give that.
def pand(List[lambda() :: Boolean]) :: Boolean
def pand(tasks) =
  def perform(task :: lambda() :: Boolean) = task()
  all(perform, tasks)

-- The list of all that a task publishes, once it has halted.
def collect[A](lambda() :: A) :: List[A]
def collect(task) = Channel[A]() >results> (task() >result> results.put(result) >> stop ; results.getAll())
