-module(ring).
-export([main/0]).
-define(SIZE, 400000).

main() ->
    Collector = self(),
    Stations = [spawn(fun() -> receive Next when is_pid(Next) -> station(I, Next, Collector) end end)
                || I <- lists:seq(0, 199)],
    lists:foldr(fun(Station, Next) -> Station ! Next, Station end, hd(Stations), Stations),
    [lists:nth(I * 50 + 1, Stations) ! {?SIZE, 0} || I <- lists:seq(0, 3)],
    io:format("~p~n", [lists:sum([receive Sum -> Sum end || _ <- lists:seq(0, 3)])]),
    halt().

station(Number, Next, Collector) ->
    receive
        {0, Sum} -> Collector ! Sum;
        {Hops, Sum} -> Next ! {Hops - 1, Sum + Number}
    end,
    station(Number, Next, Collector).
