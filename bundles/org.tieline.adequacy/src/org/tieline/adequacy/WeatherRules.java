package org.tieline.adequacy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.adequacy.settings.OutageCurve;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.adequacy.settings.ZoneTemperature;
import org.tieline.adequacy.setup.Fuels;
import org.tieline.base.Wording;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.validation.Problems;

/** What must hold of the temperatures and outage curves of any study. */
public record WeatherRules(Grid grid, Problems problems) {
    public void check(List<ZoneTemperature> temperatures, List<OutageCurve> curves) {
        Set<Zone> zones = new HashSet<>();
        for (ZoneTemperature own : temperatures) {
            if (own.getTemperatureC() == null && own.getTemperatureCSeries() == null) {
                problems.error(
                        own,
                        SettingsPackage.Literals.ZONE_TEMPERATURE__TEMPERATURE_C,
                        "It has no temperature. Set temperature_c.");
            } else if (!zones.add(own.getZone())) {
                problems.error(
                        own,
                        SettingsPackage.Literals.ZONE_TEMPERATURE__ZONE,
                        "Its zone has a temperature already. Keep one.");
            }
        }
        Set<String> fuels = new HashSet<>();
        for (OutageCurve curve : curves) {
            EAttribute fuel = SettingsPackage.Literals.OUTAGE_CURVE__FUEL;
            if (curve.getPoints().isEmpty() == curve.getHistories().isEmpty()) {
                problems.error(curve, fuel, "It needs either points or histories. Give it one of the two.");
            } else if (!fuels.add(Fuels.key(curve.getFuel()))) {
                problems.error(curve, fuel, "Its fuel has a curve already. Keep one.");
            } else if (Fuels.inService(grid, curve.getFuel()).isEmpty()) {
                problems.warning(curve, fuel, lacks(curve.getFuel()));
            }
            requireRising(curve.getPoints(), SettingsPackage.Literals.OUTAGE_POINT__TEMPERATURE_C);
        }
    }

    String lacks(@Nullable String fuel) {
        return "No generator in service has the fuel " + Wording.quote(Fuels.key(fuel)) + ". "
                + Wording.suggest(
                        Fuels.key(fuel),
                        new TreeSet<>(grid.getGenerators().stream()
                                .map(it -> Fuels.key(it.getFuel()))
                                .toList()));
    }

    void requireRising(List<? extends EObject> points, EAttribute feature) {
        for (int at = 1; at < points.size(); at++) {
            if (points.get(at - 1).eGet(feature) instanceof Double before
                    && points.get(at).eGet(feature) instanceof Double value
                    && value <= before) {
                problems.error(
                        points.get(at),
                        feature,
                        "Its " + Metamodel.key(feature)
                                + " is not above that of the point before. Put the points in rising order.");
            }
        }
    }
}
