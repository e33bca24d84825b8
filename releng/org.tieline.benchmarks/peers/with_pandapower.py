"""with_pandapower.py CASE.m OUT: one DC optimal power flow by pandapower."""

import sys
import time
from pathlib import Path

import pandapower
from pandapower.converter.matpower import from_mpc

from common import write_summary


def main(case, out):
    network = from_mpc(case)
    start = time.perf_counter()
    pandapower.rundcopp(network)
    write_summary(out, time.perf_counter() - start, total_cost=network.res_cost)
    for table in ("res_bus", "res_gen", "res_line"):
        network[table].to_csv(Path(out) / f"{table}.csv")


if __name__ == "__main__":
    main(*sys.argv[1:])
