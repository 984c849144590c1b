"""Shortest routes, for the generator and the validator."""

from heapq import heappop, heappush

Road = tuple[int, int, int]


def only_routes(n: int, roads: list[Road]) -> dict[tuple[int, int], list[int]]:
    """The indices of its roads, for each pair of towns that has exactly one shortest route."""
    routes = {}
    for start in range(1, n + 1):
        distance: dict[int, int] = {}
        tied = set()
        heap: list[tuple[int, int, int, list[int]]] = [(0, start, 0, [])]
        while heap:
            far, town, before, route = heappop(heap)
            if town in distance:
                if far == distance[town]:
                    tied.add(town)
                continue
            distance[town] = far
            if before in tied:
                tied.add(town)
            routes[start, town] = route
            for e, (u, v, length) in enumerate(roads):
                if u == town:
                    heappush(heap, (far + length, v, town, [*route, e]))
        for town in start, *tied:
            del routes[start, town]
    return routes
