val subject = ObservationSubject[String]()
subject.observe() >leaving> subject.observe() >staying> leaving.close() >> subject.put("news") >>
(leaving.get() ; "nothing", staying.get(), subject.isClosed())

{-
OUTPUT:
("nothing", "news", false)
-}
