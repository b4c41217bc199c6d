val subject = ObservationSubject[Integer]()
subject.observe() >observer> subject.put(1) >> (
    Rwait(6) >> observer.get() >> stop
  | subject.close() >> (Rtime(), subject.put(2) ; "no put", subject.observe() ; "no observer")
)

{-
OUTPUT:
(6, "no put", "no observer")
-}
