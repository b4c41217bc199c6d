-- JSON.

-- The value that a JSON text stands for: arrays are lists, objects are records, and numbers are exact.
import site ReadJSON = "orc.lib.web.ReadJSON"

-- The JSON text, without blanks, for lists, records, strings, numbers, Booleans and `null`.
import site WriteJSON = "orc.lib.web.WriteJSON"
