{- Records: a particle takes `size` steps, each of which reads, matches, builds and extends records. -}
val size = 600000

def moved({. x = x, y = y .}, speed) = {. x = (x + speed.dx) % 1009, y = (y + speed.dy) % 1013 .}

def fly(0, particle) = particle.place.x * particle.place.y + particle.steps
def fly(n, particle) =
  particle + {. place = moved(particle.place, particle.speed), steps = particle.steps + 1 .} >next>
  fly(n - 1, next)

fly(size, {. name = "muon", place = {. x = 0, y = 0 .}, speed = {. dx = 3, dy = 5 .}, steps = 0 .})

{-
OUTPUT:
1083171
-}
