"""mpmath at 53 bits, for `--impl 'exec:python3 mpmath_adapter.py'`.

It takes m, and puts n first, with our sign. Past a pole it gives a one-sided limit, and the
principal value is the mean of the two. It has no signed zeros: on a cut it gives our value
for x + 0i, and for m - 0i at a real amplitude.
"""

import math
from collections.abc import Callable

import mpmath
from line_protocol import Offers, serve


def real_rj(x: float, y: float, z: float, p: float) -> complex:
    return complex(mpmath.elliprj(x, y, z, p)).real if min(x, y, z) >= 0 else math.nan


def complete_pi(m: float, n: float) -> complex:
    value = complex(mpmath.ellippi(n, m))
    return value.real if m <= 1 else value


def incomplete_pi(phi: float, m: float, n: float) -> complex:
    value = complex(mpmath.ellippi(n, phi, m))
    return value.real if complex(mpmath.ellipf(phi, m)).imag == 0 else value


def mean_of_sides(function: Callable[..., complex], *arguments: complex) -> complex:
    """A real pole keeps its side when the arguments are conjugated, and the value's changes."""
    mirrored = complex(function(*(z.conjugate() for z in arguments)))
    return (complex(function(*arguments)) + mirrored.conjugate()) / 2


def on_cut(z: complex) -> bool:
    return z.imag == 0 and z.real < 0


def complex_rj(x: complex, y: complex, z: complex, p: complex) -> complex:
    if not on_cut(p):
        return complex(mpmath.elliprj(x, y, z, p))
    if on_cut(x) or on_cut(y) or on_cut(z):
        raise ValueError("it cannot pass the pole and a branch point on opposite sides")
    return mean_of_sides(mpmath.elliprj, x, y, z, p)


def complex_pi(n: complex, *rest: complex) -> complex:
    """`rest` is m, or the amplitude and m."""
    if not on_cut(1 - n):
        return complex(mpmath.ellippi(n, *rest))
    first_kind = mpmath.ellipk if len(rest) == 1 else mpmath.ellipf
    if rest[-1].imag == 0 and mean_of_sides(first_kind, *rest) != complex(
        first_kind(*rest)
    ):
        raise ValueError("it cannot pass the pole and a branch point on opposite sides")
    return mean_of_sides(mpmath.ellippi, n, *rest)


def jacobi(kind: str) -> Callable[[float, float], complex]:
    """Outside 0 <= m <= 1 its theta functions leave a rounding error in the imaginary part."""
    return lambda u, m: complex(mpmath.ellipfun(kind, u, m=m)).real


COMPLEX: Offers = {
    "rf": mpmath.elliprf,
    "rc": mpmath.elliprc,
    "rd": mpmath.elliprd,
    "rj": complex_rj,
    "rg": mpmath.elliprg,
    "ellip_k_m": mpmath.ellipk,
    "ellip_e_m": mpmath.ellipe,
    "ellip_f_m": mpmath.ellipf,
    "ellip_e_inc_m": mpmath.ellipe,
    "ellip_pi_m": lambda m, n: complex_pi(n, m),
    "ellip_pi_inc_m": lambda phi, m, n: complex_pi(n, phi, m),
}
REAL: Offers = {
    **COMPLEX,
    "rj": real_rj,
    "jacobi_sn_m": jacobi("sn"),
    "jacobi_cn_m": jacobi("cn"),
    "jacobi_dn_m": jacobi("dn"),
    "ellip_pi_m": complete_pi,
    "ellip_pi_inc_m": incomplete_pi,
}

if __name__ == "__main__":
    serve(REAL, COMPLEX)
