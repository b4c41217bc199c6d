(take(0, stop), map(stop, []), member(stop, []), zip([], stop), zip(stop, []), empty(stop),
 foldl(lambda(_, x) = x, stop, [1]))

{-
OUTPUT:
([], [], false, [], [], false, 1)
-}
