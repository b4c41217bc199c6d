def twice[A](f :: lambda(A) :: A, x :: A) = f(f(x))
twice(lambda(s :: String) = s + "!", "hey")

{-
OUTPUT:
"hey!!"
-}
{-
TYPE: String
-}
