"""with_pypsa_folders.py FOLDER OUT: PyPSA's cost for each network in a folder."""

import logging
import sys
import time
from pathlib import Path

import pypsa

from common import write_summary


def main(folder, out):
    logging.disable(logging.WARNING)
    start = time.perf_counter()
    costs = {}
    for path in sorted(Path(folder).iterdir()):
        network = pypsa.Network(path)
        status = network.optimize(
            solver_name="highs",
            io_api="direct",
            solver_options={"threads": 1, "output_flag": False, "mip_rel_gap": 0},
        )
        assert status == ("ok", "optimal"), (path, status)
        costs[path.name] = network.objective
    write_summary(out, time.perf_counter() - start, **costs)


if __name__ == "__main__":
    main(*sys.argv[1:])
