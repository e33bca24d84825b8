package org.tieline.io.pglib;

import java.util.List;
import java.util.Set;
import org.tieline.io.CostPoints;
import org.tieline.io.JsonNode;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.StartStep;

/** Converts the thermal generators of a PGLib-UC instance. */
final class ThermalUnits {
    private static final Set<String> KEYS = Set.of(
            "name",
            "must_run",
            "power_output_minimum",
            "power_output_maximum",
            "ramp_up_limit",
            "ramp_down_limit",
            "ramp_startup_limit",
            "ramp_shutdown_limit",
            "time_up_minimum",
            "time_down_minimum",
            "power_output_t0",
            "unit_on_t0",
            "time_up_t0",
            "time_down_t0",
            "startup",
            "piecewise_production");

    /** For a unit that has only just started or stopped, since a time of 0 has no sign. */
    private static final double A_MOMENT_H = 1e-12;

    private ThermalUnits() {}

    /** Returns the keys that it does not know. */
    static List<String> fill(Generator generator, JsonNode unit) {
        double minMw = unit.number("power_output_minimum");
        generator.setFuel("thermal");
        generator.setMustRun(unit.number("must_run") != 0);
        generator.setMinMw(minMw);
        generator.setMaxMw(unit.number("power_output_maximum"));
        generator.setRampUpMwPerH(unit.number("ramp_up_limit"));
        generator.setRampDownMwPerH(unit.number("ramp_down_limit"));
        // In the library's model, ramps hold above the minimum in the hours of a start and a stop too.
        generator.setStartUpLimitMw(Math.min(unit.number("ramp_startup_limit"), minMw + generator.getRampUpMwPerH()));
        generator.setShutDownLimitMw(
                Math.min(unit.number("ramp_shutdown_limit"), minMw + generator.getRampDownMwPerH()));
        generator.setMinUpH(unit.number("time_up_minimum"));
        generator.setMinDownH(unit.number("time_down_minimum"));
        boolean on = unit.number("unit_on_t0") != 0;
        generator.setInitialStatusH(
                (on ? 1 : -1) * Math.max(A_MOMENT_H, unit.number(on ? "time_up_t0" : "time_down_t0")));
        generator.setInitialMw(on ? unit.number("power_output_t0") : 0);
        List<JsonNode> starts = unit.get("startup").items();
        generator.setStartCost(starts.get(0).number("cost"));
        for (JsonNode start : starts.subList(1, starts.size())) {
            StartStep step = GridFactory.eINSTANCE.createStartStep();
            step.setAfterOffH(start.number("lag"));
            step.setCost(start.number("cost"));
            generator.getStartSteps().add(step);
        }
        CostPoints points = new CostPoints(unit.place());
        unit.get("piecewise_production").items().forEach(point -> points.add(point.number("mw"), point.number("cost")));
        points.applyTo(generator);
        return unit.keys().stream().filter(key -> !KEYS.contains(key)).toList();
    }
}
