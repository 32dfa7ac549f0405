"""A straight line through a table of ships, and how far to trust it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtrit

from shiplib._arrays import FloatArray
from shiplib.ranges import finite, warn_outside


@dataclass(frozen=True)
class Regression:
    """A least-squares line of y on x."""

    slope: float  #: In units of y over units of x.
    intercept: float  #: y where x is zero.
    r_squared: float  #: The share of the variance of y that the line accounts for.
    scatter: float  #: The standard deviation of y about the line.
    x: FloatArray  #: The values that it was fitted to.

    def predict(self, x: ArrayLike) -> FloatArray:
        """y on the line, with a warning beyond the ships that it was fitted to."""
        x = finite("x", x)
        warn_outside("Regression", x=(x, self.x.min(), self.x.max()))
        return self.intercept + self.slope * x

    def margin(self, x: ArrayLike, probability: float = 0.95) -> FloatArray:
        r"""Half the width of the band in which one more ship would fall, with that probability.

        .. math:: t \, s \sqrt{1 + \frac1N + \frac{(x - \bar x)^2}{\sum (x_i - \bar x)^2}}
        """
        if not 0 < finite("probability", probability) < 1:
            raise ValueError(f"probability must lie between 0 and 1, not {probability}")
        count, distance = len(self.x), (finite("x", x) - self.x.mean()) ** 2 / self.x.var()
        student = stdtrit(count - 2, (1 + probability) / 2)
        return student * self.scatter * np.sqrt(1 + (1 + distance) / count)


def regress(x: ArrayLike, y: ArrayLike) -> Regression:
    """Fit y on x. To predict x from y, fit x on y: turning this line round is not the same.

    >>> print(f"{regress([1, 2, 3, 4], [2, 4, 5, 8]).slope:.1f}")
    1.9
    """
    x, y = finite("x", x), finite("y", y)
    if x.ndim != 1 or x.shape != y.shape or len(x) < 3:
        raise ValueError("x and y must be two lists of the same length, with three values or more")
    if np.ptp(x) == 0 or np.ptp(y) == 0:
        raise ValueError("there is nothing to fit when all of x, or all of y, are the same")
    intercept, slope = map(float, np.polyfit(x, y, 1)[::-1])
    squares = float(np.sum((y - intercept - slope * x) ** 2))
    explained = float(1 - squares / (len(y) * y.var()))
    return Regression(slope, intercept, explained, (squares / (len(x) - 2)) ** 0.5, x.copy())
