-- A channel with many readers.

-- Makes a subject, whose `put` sends a value to every observer that `observe` has made so far.
def ObservationSubject[E]() ::
  {.
    observe :: lambda() ::
      {.
        get :: lambda() :: E,
        stream :: lambda() :: E,
        close :: lambda() :: Signal,
        isClosed :: lambda() :: Boolean
      .},
    put :: lambda(E) :: Signal,
    close :: lambda() :: Signal,
    closeD :: lambda() :: Signal,
    isClosed :: lambda() :: Boolean
  .}
def class ObservationSubject() =
  -- Under the lock, all observers see the values in one order, and none joins a closed subject.
  val lock = Semaphore(1)
  val queues = Ref[List[Channel[E]]]([])
  val closed = Ref[Boolean](false)
  val whileOpen = lambda(task :: lambda() :: Signal) =
    withLock[Signal](lock, lambda() = Iff(closed?) >> task())
  val closeEach = lambda(closeOne :: lambda(Channel[E]) :: Signal) =
    withLock[Signal](lock, lambda() = closed := true) >> joinMap[Channel[E]](closeOne, queues?)

  def observe() =
    Channel[E]() >queue>
    whileOpen(lambda() = queues := queue : queues?) >>
    {. get = queue.get, stream = lambda() = repeat[E](queue.get),
       close = queue.closeD, isClosed = queue.isClosed .}
  def put(value :: E) =
    def deliver(queue :: Channel[E]) = queue.put(value) ; signal
    whileOpen(lambda() = seqMap(deliver, queues?))
  def close() = closeEach(lambda(queue :: Channel[E]) = queue.close())
  def closeD() = closeEach(lambda(queue :: Channel[E]) = queue.closeD())
  def isClosed() = closed?
  stop
