(1 | 2.5, if true then [1] else [], {. a = 1, b = "x" .} ; {. a = 2.0 .})

{-
TYPE: (Number, List[Integer], {. a :: Number .})
-}
