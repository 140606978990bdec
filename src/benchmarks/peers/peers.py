"""The work of SciPy and mpmath. Usage: peers.py TASK [NUMBER...]. Most tasks print the median seconds of a call."""

import statistics
import sys
import time
import warnings
from collections.abc import Callable

NOT_INSTALLED = 3
CG_STEPS = 200


def median_seconds(work: Callable[[], object]) -> float:
    """Calls at least three times, and for a second."""
    times: list[float] = []
    while len(times) < 3 or sum(times) < 1:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def jacobi(n: str, alpha: str, beta: str) -> float:
    from scipy.special import roots_jacobi

    return median_seconds(lambda: roots_jacobi(int(n), float(alpha), float(beta)))


def hermite(n: str) -> float:
    from scipy.special import roots_hermite

    return median_seconds(lambda: roots_hermite(int(n)))


def digits(n: str, count: str) -> float:
    from mpmath import mp

    mp.dps = int(count)
    return median_seconds(lambda: mp.gauss_quadrature(int(n), "legendre"))


def dct(n: str) -> float:
    import numpy
    import scipy.fft

    values = numpy.random.default_rng(1).standard_normal(int(n))
    return median_seconds(lambda: scipy.fft.dct(values, type=1, workers=-1))


def cg(side: str) -> float:
    """The seconds of one step on the five-point Laplacian."""
    import inspect

    import numpy
    from scipy import sparse
    from scipy.sparse import linalg

    line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(int(side), int(side)))
    matrix = sparse.kronsum(line, line, format="csr")
    right_side = numpy.ones(matrix.shape[0])
    # SciPy 1.12 renamed the tolerance.
    never = {"rtol" if "rtol" in inspect.signature(linalg.cg).parameters else "tol": 1e-300, "atol": 0}
    return median_seconds(lambda: linalg.cg(matrix, right_side, maxiter=CG_STEPS, **never)) / CG_STEPS


def rule(measure: str, n: str, *parameters: str) -> str:
    """The nodes and then the weights, on one line."""
    from scipy import special

    warnings.simplefilter("ignore")
    try:
        nodes, weights = getattr(special, "roots_" + measure)(int(n), *map(float, parameters))
    except (ValueError, OverflowError):
        nodes = weights = [float("nan")] * int(n)
    return " ".join(float(value).hex() if abs(value) < float("inf") else "NaN" for value in [*nodes, *weights])


def version(module: str) -> str:
    return __import__(module).__version__


def interpreter() -> str:
    """Python itself, without a version manager's script in front of it."""
    import scipy.special  # noqa: F401

    return sys.executable


TASKS = {task.__name__: task for task in (jacobi, hermite, digits, dct, cg, rule, version, interpreter)}

if __name__ == "__main__":
    try:
        print(TASKS[sys.argv[1]](*sys.argv[2:]))
    except ImportError:
        sys.exit(NOT_INSTALLED)
