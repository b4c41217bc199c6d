-- Lists.

-- Publishes every item, in no fixed order.
def each[A](List[A]) :: A
def each(item : rest) = item | each(rest)

-- The first item; halts on the empty list.
def head[A](List[A]) :: A
def head(item : _) = item

-- All but the first item; halts on the empty list.
def tail[A](List[A]) :: List[A]
def tail(_ : rest) = rest

-- All but the last item; halts on the empty list.
def init[A](List[A]) :: List[A]
def init(items) = reverse(items) >_ : earlier> reverse(earlier)

-- The last item; halts on the empty list.
def last[A](List[A]) :: A
def last(items) = head(reverse(items))

-- Whether a list has no items.
def empty[A](List[A]) :: Boolean
def empty([]) = true
def empty(_) = false

-- The number of items.
def length[A](List[A]) :: Integer
def length(items) =
  def count(List[A], Integer) :: Integer
  def count(_ : rest, seen) = count(rest, seen + 1)
  def count([], seen) = seen
  count(items, 0)

-- The item at a position, counted from 0; halts if there is none.
def index[A](List[A], Integer) :: A
def index(item : rest, position) = if position = 0 then item else index(rest, position - 1)

-- Whether some item equals the value.
def member[A](A, List[A]) :: Boolean
def member(value, items) =
  def search(List[A]) :: Boolean
  def search(item : rest) = if value /= item then search(rest) else true
  def search([]) = false
  search(items)

-- The items in the opposite order.
def reverse[A](List[A]) :: List[A]
def reverse(items) =
  def pile(List[A], List[A]) :: List[A]
  def pile(item : rest, piled) = pile(rest, item : piled)
  def pile([], piled) = piled
  pile(items, [])

-- The items of one list, then those of another.
def append[A](List[A], List[A]) :: List[A]
def append(front, back) =
  def pile(List[A], List[A]) :: List[A]
  def pile(item : earlier, piled) = pile(earlier, item : piled)
  def pile([], piled) = piled
  pile(reverse(front), back)

-- The items of all the lists, in order.
def concat[A](List[List[A]]) :: List[A]
def concat(lists) =
  def prepend(front :: List[A], back :: List[A]) = append(front, back)
  foldr[List[A], List[A]](prepend, [], lists)

-- The first `count` items; halts if there are fewer.
def take[A](Integer, List[A]) :: List[A]
def take(count, items) =
  def gather(Integer, List[A], List[A]) :: List[A]
  def gather(0, _, taken) = reverse(taken)
  def gather(wanted, item : rest, taken) =
    if wanted <: 0 then Error("cannot take " + count + " items of a list")
    else gather(wanted - 1, rest, item : taken)
  gather(count, items, [])

-- What follows the first `count` items; halts if there are fewer.
def drop[A](Integer, List[A]) :: List[A]
def drop(count, items) =
  def skip(Integer, List[A]) :: List[A]
  def skip(0, kept) = kept
  def skip(unwanted, _ : rest) =
    if unwanted <: 0 then Error("cannot drop " + count + " items of a list") else skip(unwanted - 1, rest)
  skip(count, items)

-- The results of a function on all the items, computed in parallel.
def map[A, B](lambda(A) :: B, List[A]) :: List[B]
def map(transform, items) =
  def results(List[A]) :: List[B]
  def results(item : rest) = transform(item) : results(rest)
  def results([]) = []
  results(items)

-- The items that pass a test, which is applied to all in parallel.
def filter[A](lambda(A) :: Boolean, List[A]) :: List[A]
def filter(test, items) =
  def keepIfPassing(item :: A, kept :: List[A]) :: List[A] = if test(item) then item : kept else kept
  foldr[A, List[A]](keepIfPassing, [], items)

-- Combines corresponding items in parallel, as far as the shorter list goes.
def zipWith[A, B, C](lambda(A, B) :: C, List[A], List[B]) :: List[C]
def zipWith(combine, lefts, rights) =
  -- Either list can end the result without the other, even if that other halts.
  def results(List[A], List[B]) :: List[C]
  def results([], _) = []
  def results(_, []) = []
  def results(left : moreLefts, right : moreRights) = combine(left, right) : results(moreLefts, moreRights)
  results(lefts, rights)

-- Pairs corresponding items, as far as the shorter list goes.
def zip[A, B](List[A], List[B]) :: List[(A, B)]
def zip(lefts, rights) = zipWith[A, B, (A, B)](Let, lefts, rights)

-- The first components of some pairs, and the second ones.
def unzip[A, B](List[(A, B)]) :: (List[A], List[B])
def unzip(pairs) =
  def left(pair :: (A, B)) = fst(pair)
  def right(pair :: (A, B)) = snd(pair) #
  (map(left, pairs), map(right, pairs))

-- Combines a start value with the items from the left: `f(f(start, a), b)` for `[a, b]`.
def foldl[A, B](lambda(B, A) :: B, B, List[A]) :: B
def foldl(combine, start, items) =
  def absorb(List[A], B) :: B
  def absorb(item : rest, total) = absorb(rest, combine(total, item))
  def absorb([], total) = total
  absorb(items, start)

-- `foldl` that starts with the first item; halts on the empty list.
def foldl1[A](lambda(A, A) :: A, List[A]) :: A
def foldl1(combine, items) = items >first : rest> foldl[A, A](combine, first, rest)

-- Combines the items with a start value from the right: `f(a, f(b, start))` for `[a, b]`.
def foldr[A, B](lambda(A, B) :: B, B, List[A]) :: B
def foldr(combine, start, items) =
  def absorb(List[A], B) :: B
  def absorb(item : earlier, total) = absorb(earlier, combine(item, total))
  def absorb([], total) = total
  absorb(reverse(items), start)

-- `foldr` that starts with the last item; halts on the empty list.
def foldr1[A](lambda(A, A) :: A, List[A]) :: A
def foldr1(combine, items) = reverse(items) >final : earlier> foldr[A, A](combine, final, reverse(earlier))

-- Folds with an associative function, combining neighbours in parallel rounds; halts on the empty list.
def afold[A](lambda(A, A) :: A, List[A]) :: A
def afold(combine, items) =
  def round(List[A]) :: List[A]
  def round(left : right : rest) = combine(left, right) : round(rest)
  def round(leftOver) = leftOver
  def reduce(List[A]) :: A
  def reduce([result]) = result
  def reduce(_ : _ as several) = reduce(round(several))
  reduce(items)

-- Folds with an associative and commutative function, combining any two results as soon as they are ready.
def cfold[A](lambda(A, A) :: A, List[A]) :: A
def cfold(_, [only]) = only
def cfold(combine, [left, right]) = combine(left, right)
def cfold(combine, _ : _ as items) =
  val ready = Channel[A]()
  def offer(List[A]) :: Signal
  def offer(item : rest) = ready.put(item) >> offer(rest)
  def offer([]) = signal
  def reduce(Integer) :: A
  def reduce(1) = ready.get()
  def reduce(outstanding) =
    ready.get() >left> ready.get() >right> (ready.put(combine(left, right)) >> stop | reduce(outstanding - 1))
  offer(items) >> length(items) >count> reduce(count)

-- Merges two ascending lists.
def merge[A](List[A], List[A]) :: List[A]
def merge(lefts, rights) = mergeBy[A]((<:), lefts, rights)

-- Merges two lists that ascend by `less`. Of equal items, those of the first list come first.
def mergeBy[A](lambda(A, A) :: Boolean, List[A], List[A]) :: List[A]
def mergeBy(less, lefts, rights) =
  def never(_ :: A, _ :: A) = false
  mergeUniqueBy[A](never, less, lefts, rights)

-- Merges two ascending lists; an item that is in both appears once.
def mergeUnique[A](List[A], List[A]) :: List[A]
def mergeUnique(lefts, rights) = mergeUniqueBy[A]((=), (<:), lefts, rights)

-- Merges two lists that ascend by `less`. Of two items that are the `same`, that of the second list stays.
def mergeUniqueBy[A](lambda(A, A) :: Boolean, lambda(A, A) :: Boolean, List[A], List[A]) :: List[A]
def mergeUniqueBy(same, less, lefts, rights) =
  def weave(List[A], List[A]) :: List[A]
  def weave(remaining, []) = remaining
  def weave([], remaining) = remaining
  def weave(left : moreLefts as allLefts, right : moreRights as allRights) =
    if same(right, left) then weave(moreLefts, allRights)
    else if less(right, left) then right : weave(allLefts, moreRights)
    else left : weave(moreLefts, allRights)
  weave(lefts, rights)

-- The items in ascending order.
def sort[A](List[A]) :: List[A]
def sort(items) = sortBy[A]((<:), items)

-- The items in ascending order by `less`. Equal items keep their order.
def sortBy[A](lambda(A, A) :: Boolean, List[A]) :: List[A]
def sortBy(less, items) =
  def never(_ :: A, _ :: A) = false
  sortUniqueBy[A](never, less, items)

-- The distinct items in ascending order.
def sortUnique[A](List[A]) :: List[A]
def sortUnique(items) = sortUniqueBy[A]((=), (<:), items)

-- The items in ascending order by `less`. Of those that are the `same`, the last stays.
def sortUniqueBy[A](lambda(A, A) :: Boolean, lambda(A, A) :: Boolean, List[A]) :: List[A]
def sortUniqueBy(_, _, []) = []
def sortUniqueBy(same, less, items) =
  def alone(item :: A) = [item]
  def mergeRuns(lefts :: List[A], rights :: List[A]) = mergeUniqueBy[A](same, less, lefts, rights)
  afold[List[A]](mergeRuns, map(alone, items))

-- Gathers the values of neighbouring pairs that have equal keys.
def group[A, B](List[(A, B)]) :: List[(A, List[B])]
def group(pairs) = groupBy[A, B]((=), pairs)

-- Gathers the values of neighbouring pairs whose key is the `same` as the first key of their run.
def groupBy[A, B](lambda(A, A) :: Boolean, List[(A, B)]) :: List[(A, List[B])]
def groupBy(same, pairs) =
  -- The values at the front that belong with a key, and the pairs after them.
  def run(A, List[(A, B)], List[B]) :: (List[B], List[(A, B)])
  def run(key, (next, value) : rest as remaining, values) =
    if same(next, key) then run(key, rest, value : values) else (reverse(values), remaining)
  def run(_, [], values) = (reverse(values), [])
  def runs(List[(A, B)]) :: List[(A, List[B])]
  def runs((key, value) : rest) = run(key, rest, [value]) >(values, later)> (key, values) : runs(later)
  def runs([]) = []
  runs(pairs)

-- The numbers from `low` in steps of `step`, up to but without `high`.
def rangeBy(Number, Number, Number) :: List[Number]
def rangeBy(low, high, step) =
  def climb(Number, List[Number]) :: List[Number]
  def climb(next, passed) = if next <: high then climb(next + step, next : passed) else reverse(passed)
  climb(low, [])

-- The numbers from `low` in steps of 1, up to but without `high`.
def range(Number, Number) :: List[Number]
def range(low, high) = rangeBy(low, high, 1)

-- Whether some item passes a test. The tests run in parallel, and are killed once the answer is known.
def any[A](lambda(A) :: Boolean, List[A]) :: Boolean
def any(test, items) =
  -- `noneYet` is bound once every earlier test has given false.
  def answers(List[A], Signal) :: Boolean
  def answers(item : rest, noneYet) =
    val passes = test(item)
    Ift(passes) >> true | answers(rest, Iff(passes) >> noneYet)
  def answers([], noneYet) = noneYet >> false
  answer <answer< answers(items, signal)

-- Whether every item passes a test. The tests run in parallel, and are killed once the answer is known.
def all[A](lambda(A) :: Boolean, List[A]) :: Boolean
def all(test, items) =
  def fails(item :: A) = ~test(item) #
  ~any[A](fails, items)

-- The sum of some numbers; 0 for none.
def sum(List[Number]) :: Number
def sum(numbers) = foldl[Number, Number]((+), 0, numbers)

-- The product of some numbers; 1 for none.
def product(List[Number]) :: Number
def product(numbers) = foldl[Number, Number]((*), 1, numbers)

-- Whether all of some Booleans are true.
def and(List[Boolean]) :: Boolean
def and(true : rest) = and(rest)
def and(false : _) = false
def and([]) = true

-- Whether one of some Booleans is true.
def or(List[Boolean]) :: Boolean
def or(false : rest) = or(rest)
def or(true : _) = true
def or([]) = false

-- The least item, and the first of several; halts on the empty list.
def minimum[A](List[A]) :: A
def minimum(items) =
  def lesser(first :: A, second :: A) = min(first, second)
  foldl1[A](lesser, items)

-- The greatest item, and the last of several; halts on the empty list.
def maximum[A](List[A]) :: A
def maximum(items) =
  def greater(first :: A, second :: A) = max(first, second)
  foldl1[A](greater, items)
