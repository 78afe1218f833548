"""Sizes in base units, and the two angles of a 3-4-5 triangle, for sums done by hand."""

import math

MM, KM2, KN, MPA, KW = 1e-3, 1e6, 1e3, 1e6, 1e3
HOUR, YEAR = 3600, 8760 * 3600
KWH, MWH = 3.6e6, 3.6e9
GENTLE, STEEP = math.degrees(math.asin(0.6)), math.degrees(math.asin(0.8))
