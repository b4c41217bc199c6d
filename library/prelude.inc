-- The names that every program can use. Each file needs only those before it.
--
-- No function here mentions a top-level `val`, so that the functions are constants and cost a program nothing
-- unless it calls them. The comment above a declaration is its entry in the reference.

include "prelude/core.inc"
include "prelude/state.inc"
include "prelude/time.inc"
include "prelude/list.inc"
include "prelude/idioms.inc"
include "prelude/util.inc"
include "prelude/iterable.inc"
include "prelude/observers.inc"
include "prelude/web.inc"
include "prelude/system.inc"
include "prelude/text.inc"
include "prelude/json.inc"
include "prelude/xml.inc"
include "prelude/reflect.inc"
