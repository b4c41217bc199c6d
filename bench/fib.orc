-- Naive Fibonacci: nothing but function calls, pruning and integer sites.
val size = 22

def fibonacci(n :: Integer) :: Integer = if n <= 1 then n else fibonacci(n - 1) + fibonacci(n - 2)

fibonacci(size)
