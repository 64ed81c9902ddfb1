"""Prints the expected values of CellularModelTests and SiteGeneralTests, from the printed equations alone."""

from math import exp, hypot, log10 as log, pi, sqrt
from statistics import NormalDist


def free_space(ghz, d):
    return 20 * log(4 * pi * d * ghz / 0.299792458)


def macro(ghz, d, hb, hm, h, w):
    """TR 38.901 Table 7.4.1-1, RMa and SMa: in sight, and the obstructed formula."""
    def near(m):
        return (20 * log(40 * pi * m * ghz / 3) + min(0.03 * h**1.72, 10) * log(m)
                - min(0.044 * h**1.72, 14.77) + 0.002 * log(h) * m)
    b = 2 * pi * hb * hm * ghz / 0.3
    clear = near(d) if sqrt(d**2 - (hb - hm)**2) < b else near(b) + 40 * log(d / b)
    blocked = (161.04 - 7.1 * log(w) + 7.5 * log(h) - (24.37 - 3.7 * (h / hb)**2) * log(hb)
               + (43.42 - 3.1 * log(hb)) * (log(d) - 3) + 20 * log(ghz) - 3.2 * log(11.75 * hm)**2 + 4.97)
    return clear, blocked


def suburban_sight(x, hb, hm):
    """Table 7.4.2-1, with sparse vegetation."""
    chance = 1
    for height, share in (20, 0.02), (8, 0.18), (15, 0.1):
        chance *= (1 - share) ** (x * max(height - hm, 0) / (30 * (hb - hm)))
    return chance


def site_general(ghz, d, alpha, beta, gamma, sigma):
    """P.1411 section 4.1.1: the median, and the 5 % point of its rule for obstructed links."""
    median = 10 * alpha * log(d) + beta + 10 * gamma * log(ghz)
    excess = median - free_space(ghz, d) + sigma * NormalDist().inv_cdf(0.05)
    return median, free_space(ghz, d) + 10 * log(1 + 10 ** (excess / 10))


print("RMa", macro(0.7, 400, 45, 2, 5, 20), macro(0.7, 4000, 45, 2, 5, 20), macro(2.6, 40, 30, 8, 5, 20))
print("SMa", macro(2.1, 300, 30, 1.5, 10, 10), macro(2.1, 3000, 30, 1.5, 10, 10), macro(2.6, 40, 30, 8, 10, 10))
print("sight, 200 m apart", exp(-190 / 1000), suburban_sight(200, 30, 1.5), hypot(200, 28.5))
for row in ((5.9, 80, 2.07, 31.23, 2.06, 4.91), (28, 60, 3.73, 16.02, 2.26, 7.62), (2.4, 20, 4.52, 6.04, 2.14, 8.02),
            (0.9, 70, 3.01, 18.8, 2.07, 3.07), (26, 300, 2.29, 28.6, 1.96, 3.48), (4.7, 800, 4.39, -6.27, 2.3, 6.89),
            (5.2, 6, 2.39, 30.13, 2.4, 5.01)):
    print("site-general", row[:2], site_general(*row))
