-- Functions as sites.

-- Makes a site of a function: a call is strict, gives only the first publication, and cannot be killed.
import site MakeSite = "orc.lib.builtin.MakeSite"
