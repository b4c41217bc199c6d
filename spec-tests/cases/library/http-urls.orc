-- Making an HTTP value and reading its URL touch no network.

def urlOf(location :: String) :: String = HTTP(location).url ; "refused"

Println(HTTP("http://127.0.0.1/a", {. q = "x & y#z\n", n = 1.50, é = true .}).url) >>
Println(HTTP("HTTPS://127.0.0.1/a?b=c#part", {. d = "~-._/" .}).url) >>
Println(HTTP("http://127.0.0.1", {. .}).url) >>
Println(map(urlOf, ["/relative", "http://", "http:///a", "http://127.0.0.1/a b"])) >> stop

{-
OUTPUT:
http://127.0.0.1/a?n=1.50&q=x%20%26%20y%23z%0A&%C3%A9=true
HTTPS://127.0.0.1/a?b=c&d=~-._%2F#part
http://127.0.0.1
Error: not absolute
Error: no host
Error: no host
Error: a blank
["refused", "refused", "refused", "refused"]
-}
{-
TYPE: Bot
-}
