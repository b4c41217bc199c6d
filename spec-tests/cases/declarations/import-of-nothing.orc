import site Missing = "orc.lib.state.Missing"
1

{-
REJECTED
-}
