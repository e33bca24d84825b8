"""with_pypsa.py TABLES HOURS_AT_ONCE OUT: nodal prices by PyPSA and HiGHS."""

import sys
import time
from pathlib import Path

import pandas as pd
import pypsa

from common import read_series, read_table, write_summary

BASE_MVA = 100


def build(folder):
    network = pypsa.Network()
    loads = read_table(folder, "loads")
    demand_mw = loads.mw
    if (Path(folder) / "series.csv").exists():
        series = read_series(folder)
        network.set_snapshots(series.index)
        demand_mw = series[loads.mw].set_axis(loads.index, axis=1)
    network.add("Bus", read_table(folder, "buses").index)
    network.add("Load", loads.index, bus=loads.bus, p_set=demand_mw)
    branches = pd.concat([read_table(folder, it) for it in ("lines", "transformers")])
    network.add(
        "Line",
        branches.index,
        bus0=branches["from"],
        bus1=branches.to,
        x=branches.reactance_pu * branches.tap_ratio.fillna(1) / BASE_MVA,
        s_nom=branches.rating_mw.fillna(float("inf")),
    )
    units = read_table(folder, "generators")
    network.add(
        "Generator",
        units.index,
        bus=units.bus,
        p_nom=units.max_mw,
        p_min_pu=(units.min_mw / units.max_mw).fillna(0),
        marginal_cost=units.cost_per_mwh,
        marginal_cost_quadratic=units.cost_per_mw2h,
    )
    return network, units


def main(folder, hours_at_once, out):
    network, units = build(folder)
    start = time.perf_counter()
    for first in range(0, len(network.snapshots), int(hours_at_once)):
        end = first + int(hours_at_once)
        status = network.optimize(
            network.snapshots[first:end],
            solver_name="highs",
            io_api="direct",
            solver_options={"threads": 1, "output_flag": False},
        )
        assert status == ("ok", "optimal"), status
    seconds = time.perf_counter() - start
    mw = network.generators_t.p
    cost = units.no_load_cost_per_h + mw * units.cost_per_mwh
    cost += mw**2 * units.cost_per_mw2h
    tables = Path(out) / "tables"
    tables.mkdir(parents=True, exist_ok=True)
    network.buses_t.marginal_price.to_csv(tables / "prices.csv")
    mw.to_csv(tables / "dispatch.csv")
    network.lines_t.p0.to_csv(tables / "flows.csv")
    write_summary(out, seconds, total_cost=cost.sum().sum())


if __name__ == "__main__":
    main(*sys.argv[1:])
