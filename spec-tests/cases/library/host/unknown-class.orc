{- Only the native classes can be imported. -}
import class File = "java.io.File"
File("x")
{-
REJECTED
-}
