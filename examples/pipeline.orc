-- A pipeline: data flows through three processes, as in `tr a-z A-Z | sort | uniq`, but without a shell.

type Source = {. readOut :: lambda() :: String .}
type Sink = {. writeIn :: lambda(String) :: Signal, closeIn :: lambda() :: Signal .}

-- Passes each chunk on as it comes. `readOut` halts at the end of the output, and then the input is closed.
def pipe(Source, Sink) :: Bot
def pipe(from, to) =
  (from.readOut() >chunk> Some(chunk) ; None()) >next>
  (  next >Some(chunk)> to.writeIn(chunk) >> pipe(from, to)
   | next >None()> to.closeIn() >> stop)

val upper = InvokeExecutable(["tr", "a-z", "A-Z"])
val sorted = InvokeExecutable(["sort"])
val distinct = InvokeExecutable(["uniq"])

  upper.writeIn("pear\napple\nPear\nfig\napple\n") >> upper.closeIn() >> stop
| pipe(upper, sorted)
| pipe(sorted, distinct)
| distinct.readOutAll()

{-
OUTPUT:
"APPLE\nFIG\nPEAR\n"
-}
{-
TYPE: String
-}
