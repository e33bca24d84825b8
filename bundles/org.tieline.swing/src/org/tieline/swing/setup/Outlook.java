package org.tieline.swing.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tieline.grid.Demand;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.series.TimeAxis;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.settings.SwingForecast;
import org.tieline.swing.settings.SwingStudy;

/**
 * The grid as one view of the series has it.
 *
 * @param taken by generator, whether its output is taken as it comes, as negative load
 */
public record Outlook(Profiles profiles, Snapshot grid, List<Boolean> taken) {
    static Outlook of(
            SeriesView view,
            SwingStudy study,
            ModelData data,
            Network network,
            TimeAxis axis,
            Consumer<String> warnings) {
        Map<Series, Series> replacements = new HashMap<>();
        for (SwingForecast forecast :
                view == SeriesView.ACTUAL ? List.<SwingForecast>of() : study.getSwingForecasts()) {
            Series read = view == SeriesView.DAY_AHEAD && forecast.getDayAhead() != null
                    ? forecast.getDayAhead()
                    : forecast.getRealTime();
            replacements.put(forecast.getSeries(), read == null ? forecast.getSeries() : read);
        }
        Profiles profiles = new Profiles(data, axis, replacements);
        return new Outlook(
                profiles,
                Snapshots.of(data, network, profiles, Snapshots.Linking.RAMPS, warnings),
                data.grid().getGenerators().stream()
                        .map(it -> it.isRenewable() || Grids.isFixed(it))
                        .toList());
    }

    public double loadMw(int load, int minute) {
        return grid.demands().get(load).fixedMw().at(minute);
    }

    /** By minute and bus. */
    double[][] netLoadMw() {
        double[][] mw = new double[grid.axis().count()][grid.network().busCount()];
        for (int minute = 0; minute < mw.length; minute++) {
            for (Demand demand : grid.demands()) {
                mw[minute][demand.bus()] += demand.fixedMw().at(minute);
            }
            for (int index = 0; index < taken.size(); index++) {
                Unit unit = grid.units().get(index);
                mw[minute][unit.bus()] -= taken.get(index) ? unit.availableMw(minute) : 0;
            }
        }
        return mw;
    }
}
