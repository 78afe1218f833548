"""A dam's cross-section: a polygon from the heel, to the toe, and on anticlockwise."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

Point = tuple[float, float]

_HAIR = 1e-9  # m


def area_and_centroid(points: Sequence[Point]) -> tuple[float, Point]:
    """Of an anticlockwise polygon. One with no area has its centroid at the origin."""
    area = about_y = about_x = 0.0
    for (x0, y0), (x1, y1) in pairwise([*points, *points[:1]]):
        triangle = (x0 * y1 - x1 * y0) / 2
        area += triangle
        about_y += triangle * (x0 + x1) / 3
        about_x += triangle * (y0 + y1) / 3
    return area, ((about_y / area, about_x / area) if area else (0.0, 0.0))


def left_of(points: Sequence[Point], x: float) -> list[Point]:
    """The part of a polygon that lies before a vertical line."""
    kept: list[Point] = []
    for (x0, y0), (x1, y1) in pairwise([*points, points[0]]):
        if x0 <= x:
            kept.append((x0, y0))
        if (x0 - x) * (x1 - x) < 0:
            kept.append((x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)))
    return kept


def _crossings(face: Sequence[Point], y: float) -> tuple[float, float]:
    """Where a rising face is just under and just over a height. They differ at a ledge."""
    if at_height := [x for x, height in face if height == y]:
        return at_height[0], at_height[-1]
    (x0, y0), (x1, y1) = next(edge for edge in pairwise(face) if edge[0][1] < y < edge[1][1])
    x = x0 + (x1 - x0) * (y - y0) / (y1 - y0)
    return x, x


def _distinct(points: Sequence[Point]) -> tuple[Point, ...]:
    return tuple(point for point, _ in groupby(points))


@dataclass(frozen=True)
class Outline:
    """Both faces go up from the base to the top. The heel is at the origin."""

    upstream: tuple[Point, ...]
    downstream: tuple[Point, ...]

    @classmethod
    def of(cls, vertices: Sequence[Point]) -> "Outline":
        """Raises ValueError, with the message to show, if they make no such section."""
        heel = vertices[0]
        points = list(_distinct([(x - heel[0], y - heel[1]) for x, y in vertices]))
        if len(points) > 1 and points[-1] == points[0]:
            points.pop()
        heights = [y for _, y in points]
        if len(points) < 3 or heights[1] or points[1][0] <= 0 or min(heights[2:]) <= 0:
            raise ValueError(
                "a seção deve começar pela base, horizontal: o pé de montante e, depois, o de "
                "jusante, com x maior. Seguem os demais vértices, acima dela."
            )
        top = [at for at, y in enumerate(heights) if y == max(heights)]
        outline = cls((points[0], *points[: top[-1] - 1 : -1]), tuple(points[1 : top[0] + 1]))
        if not outline._is_simple(len(top) == top[-1] - top[0] + 1):
            raise ValueError(
                "a seção cruza a si mesma, ou um paramento sobe e torna a descer. Confira a ordem "
                "dos vértices: pé de montante, pé de jusante, paramento de jusante, crista e "
                "paramento de montante."
            )
        return outline

    def _is_simple(self, one_top: bool) -> bool:
        for face in (self.upstream, self.downstream):
            if any(low[1] > high[1] for low, high in pairwise(face)):
                return False
        *lower, top = sorted({y for _, y in self.points})
        return (
            one_top
            and _crossings(self.downstream, top)[0] >= _crossings(self.upstream, top)[0]
            and all(toe - heel > _HAIR for heel, toe in map(self._contact, lower))
        )

    def _contact(self, y: float) -> tuple[float, float]:
        return max(_crossings(self.upstream, y)), min(_crossings(self.downstream, y))

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return _distinct([self.upstream[0], *self.downstream, *self.upstream[:0:-1]])

    @property
    def base(self) -> float:
        return self.downstream[0][0]

    @property
    def height(self) -> float:
        return self.upstream[-1][1]

    @property
    def joints(self) -> list[float]:
        """The heights of the vertices between the base and the top."""
        return sorted({y for _, y in self.points} - {0, self.height})

    def above(self, y: float) -> tuple["Outline", float]:
        """The block that rests on a horizontal plane, and the abscissa of its heel."""
        heel, toe = self._contact(y)

        def face(start: float, whole: tuple[Point, ...]) -> tuple[Point, ...]:
            kept = [(start, y), (_crossings(whole, y)[1], y), *(p for p in whole if p[1] > y)]
            return _distinct([(x - heel, height - y) for x, height in kept])

        return Outline(face(heel, self.upstream), face(toe, self.downstream)), heel
