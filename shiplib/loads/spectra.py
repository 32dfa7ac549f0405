"""How the energy of a long-crested sea is spread over frequency."""

import numpy as np
from numpy.typing import ArrayLike

from shiplib._arrays import FloatArray
from shiplib.ranges import non_negative, positive, warn_outside
from shiplib.units import GRAVITY

# Frequencies as multiples of the peak's, evenly spaced in their logarithm. A grid that moves with
# the peak holds the smallest sea as well as the largest.
RELATIVE_FREQUENCIES = np.geomspace(0.3, 300, 1500)
_STEPS = RELATIVE_FREQUENCIES * np.log(RELATIVE_FREQUENCIES[1] / RELATIVE_FREQUENCIES[0])
_A, _B = 0.0081 * GRAVITY**2, 3.11


def wave_spectrum(
    frequency: ArrayLike,
    significant_height: ArrayLike,
    peak_period: ArrayLike | None = None,
    *,
    peakedness: float = 1.0,
) -> FloatArray:
    r"""Spectral density in m²·s, at a ``frequency`` in rad/s.

    With no ``peak_period`` it is the ITTC's one-parameter spectrum of a fully grown sea:

    .. math:: S = 0.0081 \, g^2 \omega^{-5} \exp(-3.11 \, H_s^{-2} \omega^{-4})

    Its rounded constants make :math:`4 \sqrt{m_0}` exceed :math:`H_s` by 0.1%. With a period in s
    it is the two-parameter spectrum, of the same shape. A ``peakedness`` above 1 makes it
    JONSWAP, usually with 3.3, scaled to keep its height.

    >>> print(f"{wave_spectrum(1.0, 2.0):.4f}")
    0.3580
    """
    peak, variance = peak_and_variance(significant_height, peak_period)
    return variance / peak * _shape(non_negative("frequency", frequency) / peak, peakedness)


def peak_and_variance(
    significant_height: ArrayLike, peak_period: ArrayLike | None
) -> tuple[FloatArray, FloatArray]:
    height = non_negative("significant_height", significant_height)
    warn_outside("Wave spectrum", significant_height_in_metres=(height, 0, 20))
    if peak_period is None:
        peak = (0.8 * _B) ** 0.25 / np.sqrt(np.where(height > 0, height, 1.0))
        return peak, _A / (4 * _B) * height**2
    peak, height = np.broadcast_arrays(2 * np.pi / positive("peak_period", peak_period), height)
    return peak, height**2 / 16


def variance_shares(peakedness: float) -> FloatArray:
    """The share of the sea's variance at each of `RELATIVE_FREQUENCIES`."""
    return _shape(RELATIVE_FREQUENCIES, peakedness) * _STEPS


def _shape(relative: FloatArray, peakedness: float) -> FloatArray:
    """The spectrum of unit variance whose peak is at 1."""
    warn_outside("JONSWAP", peakedness=(positive("peakedness", peakedness), 1, 7))

    def unscaled(x: FloatArray) -> FloatArray:
        width = np.where(x < 1, 0.07, 0.09)
        return x**-5 * np.exp(-1.25 * x**-4) * peakedness ** np.exp(-(((x - 1) / width) ** 2) / 2)

    return unscaled(np.maximum(relative, 0.1)) / (unscaled(RELATIVE_FREQUENCIES) @ _STEPS)
