"""with_assetra.py TABLES SAMPLES LOAD_SCALE OUT: Monte Carlo adequacy by ASSETRA."""

import sys
import time

import numpy as np
import xarray as xr
from assetra.metrics import ExpectedUnservedEnergy, LossOfLoadHours
from assetra.simulation import ProbabilisticSimulation
from assetra.system import EnergySystemBuilder
from assetra.units import DemandUnit, StaticUnit, StochasticUnit

from common import read_series, read_table, write_summary


def build(folder, series, load_scale):
    def hourly(values):
        values = np.broadcast_to(values, len(series)).astype(float)
        return xr.DataArray(values, coords={"time": series.index.values}, dims="time")

    builder = EnergySystemBuilder()
    loads = read_table(folder, "loads")
    demand_mw = series[loads.mw].to_numpy() @ loads.scale.to_numpy()
    builder.add_unit(DemandUnit(0, hourly(load_scale * demand_mw)))
    for number, unit in enumerate(read_table(folder, "generators").itertuples(), 1):
        mw = hourly(np.minimum(unit.max_mw, series.get(unit.available_mw, np.inf)))
        rate = hourly(unit.forced_outage_rate)
        if unit.forced_outage_rate > 0:
            builder.add_unit(StochasticUnit(number, float(unit.max_mw), mw, rate))
        else:
            builder.add_unit(StaticUnit(number, float(unit.max_mw), mw))
    return builder.build()


def main(folder, samples, load_scale, out):
    series = read_series(folder)
    system = build(folder, series, float(load_scale))
    np.random.seed(1)
    start = time.perf_counter()
    simulation = ProbabilisticSimulation(
        str(series.index[0]), str(series.index[-1]), int(samples)
    )
    simulation.assign_energy_system(system)
    simulation.run()
    eue_mwh = ExpectedUnservedEnergy(simulation).evaluate()
    hours = LossOfLoadHours(simulation).evaluate()
    write_summary(out, time.perf_counter() - start, eue_mwh=eue_mwh, lolh_hours=hours)


if __name__ == "__main__":
    main(*sys.argv[1:])
