-- The sites of the longer prelude files that generated programs call.

import site MakeSite = "orc.lib.builtin.MakeSite"
import site Print = "orc.lib.str.Print"
import site Println = "orc.lib.str.Println"
import site Random = "orc.lib.util.Random"
