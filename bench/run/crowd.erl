-module(crowd).
-export([main/0]).
-define(SIZE, 300000).

main() ->
    Desk = self(),
    Visitors = [spawn(fun() -> receive {ticket, _} -> Desk ! served end end) || _ <- lists:seq(1, ?SIZE)],
    lists:foldl(fun(Visitor, N) -> Visitor ! {ticket, N}, N - 1 end, ?SIZE, Visitors),
    io:format("~p~n", [count(?SIZE, 0)]),
    halt().

count(0, Served) -> Served;
count(N, Served) -> receive served -> count(N - 1, Served + 1) end.
