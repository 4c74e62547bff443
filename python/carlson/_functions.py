"""The correctly rounded functions, as ufuncs."""

from . import _ufuncs

globals().update(_ufuncs.ufuncs(fast=False) | _ufuncs.joint_ufuncs())
