from routes import only_routes

from judge.authoring import Lines, constants, require

limits = constants(__file__)


def validate(data: Lines) -> None:
    n, m, r, q = data.integers(
        n=(2, limits.max_n),
        m=(1, limits.max_m),
        r=(0, limits.max_trips),
        q=(1, limits.max_questions),
    )
    town = 1, n
    roads = data.rows(m, u=town, v=town, l=(1, limits.max_length))
    routes = only_routes(n, [(u, v, length) for u, v, length in roads])
    for i in range(r + q):
        time = {"t": (1, limits.max_time)} if i < r else {}
        s, d, *_ = data.integers(s=town, d=town, **time)
        require(s != d, f"a trip from town {s} to itself")
        require((s, d) in routes, f"there is not exactly one shortest route from {s} to {d}")
