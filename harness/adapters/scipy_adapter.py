"""SciPy 1.8 or later, for `--impl 'exec:python3 scipy_adapter.py'`. It takes m."""

from line_protocol import serve
from scipy import special

SYMMETRIC = {
    "rf": special.elliprf,
    "rc": special.elliprc,
    "rd": special.elliprd,
    "rj": special.elliprj,
    "rg": special.elliprg,
}
LEGENDRE = {
    "ellip_k_m": special.ellipk,
    "ellip_e_m": special.ellipe,
    "ellip_f_m": special.ellipkinc,
    "ellip_e_inc_m": special.ellipeinc,
}

if __name__ == "__main__":
    serve(SYMMETRIC | LEGENDRE, SYMMETRIC)
