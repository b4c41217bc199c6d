{- Arrays works on Orc's arrays, and asList writes through to one. -}
import class Arrays = "java.util.Arrays"
import class Collections = "java.util.Collections"
import class Text = "java.lang.String"
import class System = "java.lang.System"

"stressed".toCharArray() >letters> Collections.reverse(Arrays.asList(letters)) >>
System.out?.print(Text(letters)) >> System.out.println() >> Arrays.sort(letters) >>
Text.format("%s has %02d", Text.valueOf(letters), letters.length?)
{-
OUTPUT:
desserts
"deerssst has 08"
-}
{-
TYPE: String
-}
