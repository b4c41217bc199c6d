-- The web.

-- A URL, perhaps with a record as its query, as a value with `get()`, `post(body, contentType)` and `url`.
import site HTTP = "orc.lib.web.HTTP"

-- Opens an absolute URL in the user's browser; halts if the URL is malformed.
import site Browse = "orc.lib.web.Browse"
