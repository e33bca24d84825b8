package org.tieline.adequacy.setup;

import java.util.stream.IntStream;
import org.tieline.adequacy.settings.PowerPoint;
import org.tieline.adequacy.settings.SettingsPackage;
import org.tieline.adequacy.settings.WindPlant;
import org.tieline.adequacy.weather.Curve;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Profiles;

/** Wind speed to output, by the logarithmic wind profile and a power curve (Lavin 2021, equations 3.4 and 3.5). */
final class WindOutput {
    private WindOutput() {}

    static Profile mw(WindPlant plant, Profiles profiles) {
        Profile measuredMPerS = profiles.of(plant, SettingsPackage.Literals.WIND_PLANT__SPEED_MPER_S, 0);
        double toHub = Math.log(plant.getHubHeightM() / plant.getRoughnessM())
                / Math.log(plant.getMeasuredHeightM() / plant.getRoughnessM());
        Curve curve = new Curve(
                Tabulate.doubles(plant.getPowerCurve(), PowerPoint::getSpeedMPerS),
                Tabulate.doubles(plant.getPowerCurve(), PowerPoint::getOutput));
        double fullMw = plant.getGenerator().getMaxMw() * plant.getYieldShare();
        double[] outputMw = IntStream.range(0, profiles.axis().count())
                .mapToDouble(interval -> toHub * measuredMPerS.at(interval))
                .map(speed -> curve.covers(speed) ? fullMw * curve.at(speed) : 0)
                .toArray();
        return interval -> outputMw[interval];
    }
}
