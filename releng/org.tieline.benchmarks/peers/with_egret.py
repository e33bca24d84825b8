"""with_egret.py INSTANCE.json GAP SECONDS OUT: a commitment by Egret and HiGHS."""

import sys
import time

from egret.models.unit_commitment import create_tight_unit_commitment_model
from egret.parsers.pglib_uc_parser import create_ModelData
from pyomo.contrib.appsi.solvers import Highs

from common import write_summary


def main(instance, gap, most_seconds, out):
    data = create_ModelData(instance)
    start = time.perf_counter()
    # This is the model of solve_unit_commitment, which cannot pass a gap to HiGHS.
    model = create_tight_unit_commitment_model(data)
    solver = Highs()
    solver.config.mip_gap = float(gap)
    solver.config.time_limit = float(most_seconds)
    solver.highs_options = {"threads": 1}
    result = solver.solve(model)
    cost = result.best_feasible_objective
    reached = 1 - result.best_objective_bound / cost
    write_summary(out, time.perf_counter() - start, total_cost=cost, gap=reached)


if __name__ == "__main__":
    main(*sys.argv[1:])
