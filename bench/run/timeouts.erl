-module(timeouts).
-export([main/0]).
-define(SIZE, 300000).

main() -> io:format("~p~n", [client(spawn(fun server/0), ?SIZE, 0)]), halt().

server() -> receive {N, Client, Tag} -> Client ! {Tag, N rem 11}, server() end.

client(_, 0, Total) -> Total;
client(Server, N, Total) ->
    Tag = make_ref(),
    Server ! {N, self(), Tag},
    client(Server, N - 1, Total + receive {Tag, Answer} -> Answer after 30000 -> 0 end).
