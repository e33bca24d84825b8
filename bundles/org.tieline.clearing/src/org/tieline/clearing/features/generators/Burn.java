package org.tieline.clearing.features.generators;

import org.tieline.clearing.engine.StageResult;
import org.tieline.grid.Combustion;
import org.tieline.grid.CostCurve;

/** What the generators of a stage have burnt and emitted, by interval and unit, with their starts. */
public record Burn(StageResult outcome) {

    public double fuelPerH(int interval, int unit) {
        return whileOn(interval, unit, combustion(unit).fuelPerH()) + startFuelPerH(interval, unit);
    }

    /** 0 for what is not known. */
    public double co2TPerH(int interval, int unit) {
        return whileOn(interval, unit, combustion(unit).co2TPerH()) + startCo2TPerH(interval, unit);
    }

    public double startCo2TPerH(int interval, int unit) {
        double perFuel = combustion(unit).co2TPerFuel();
        return perFuel == 0 ? 0 : perFuel * startFuelPerH(interval, unit);
    }

    public double carbonPricePerT(int interval, int unit) {
        return outcome.market()
                .rules()
                .carbon()
                .of(outcome.market().units().get(unit))
                .at(interval);
    }

    private double startFuelPerH(int interval, int unit) {
        return outcome.get(UnitState.START_FUEL).get(interval, unit)
                / outcome.market().stepHours();
    }

    private double whileOn(int interval, int unit, CostCurve curve) {
        return outcome.isOn(interval, unit)
                ? curve.perHour(interval, outcome.outputMw().get(interval, unit))
                : 0;
    }

    private Combustion combustion(int unit) {
        return outcome.market().units().get(unit).combustion();
    }
}
