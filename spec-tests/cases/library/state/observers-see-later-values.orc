val subject = ObservationSubject[Integer]()
subject.observe() >early> subject.put(1) >> subject.observe() >late> subject.put(2) >> subject.closeD() >>
(sort(collect(early.stream)), collect(late.stream), early.isClosed())

{-
OUTPUT:
([1, 2], [2], true)
-}
{-
TYPE: (List[Integer], List[Integer], Boolean)
-}
