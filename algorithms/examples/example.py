"""Calls the shared library on NumPy arrays: python3 example.py libcarlson.so"""

import ctypes
import sys
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray


def call(library: ctypes.CDLL, name: str, *arguments: ArrayLike) -> NDArray[Any]:
    """Any function of <carlson/carlson.h>, with NumPy's broadcasting."""
    arrays = np.broadcast_arrays(*arguments)
    is_complex = any(np.iscomplexobj(array) for array in arrays)
    dtype = np.complex128 if is_complex else np.float64
    columns = [np.ascontiguousarray(array, dtype) for array in arrays]
    out = np.empty(arrays[0].shape, dtype)
    batch = library[f"carlson_{name}{'_complex' if is_complex else ''}_batch"]
    pointers = [ctypes.c_void_p(array.ctypes.data) for array in (*columns, out)]
    if batch(ctypes.c_size_t(out.size), *pointers) != 0:
        raise ValueError(f"carlson_{name} refused its arrays")
    return out


def main() -> None:
    library = ctypes.CDLL(sys.argv[1])
    print(f"{call(library, 'rf', 1, 2, 0):.14f}")

    z = call(library, "rf", -1 + 1j, 1j, 0)
    print(f"{z.real:.14f} {z.imag:.14f}")

    k = call(library, "ellip_k_m", np.array([0, 0.5]))
    print(f"{k[0]:.14f} {k[1]:.14f}")


if __name__ == "__main__":
    main()
