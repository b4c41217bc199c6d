{- Pruning: a client asks a server `size` questions, each under a time limit whose timer is then killed. -}
val size = 300000

val questions = Channel()

def server() = questions.get() >(n, reply)> reply.write(n % 11) >> server()

def ask(n) = Cell() >reply> questions.put((n, reply)) >> reply.read()

def client(0, total) = total
def client(n, total) = Let(ask(n) | Rwait(30000) >> 0) >answer> client(n - 1, total + answer)

Let(server() | client(size, 0))

{-
OUTPUT:
1499996
-}
