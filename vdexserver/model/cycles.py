"""Finding the links that close a cycle, without recursion."""

from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

Vertex = TypeVar("Vertex", bound=Hashable)


def closing_links(
    starts: Iterable[Vertex], onward: Mapping[Vertex, Iterable[Vertex]]
) -> list[tuple[Vertex, Vertex]]:
    """List links whose removal leaves no cycle. A cycle is cut farthest from the earliest start."""
    closing = []
    on_path: dict[Vertex, bool] = {}
    for start in starts:
        if start in on_path:
            continue
        on_path[start] = True
        stack = [(start, iter(onward.get(start, ())))]
        while stack:
            node, following = stack[-1]
            for other in following:
                if other not in on_path:
                    on_path[other] = other in onward
                    if other in onward:
                        stack.append((other, iter(onward[other])))
                        break
                elif on_path[other]:
                    closing.append((node, other))
            else:
                on_path[node] = False
                stack.pop()
    return closing
