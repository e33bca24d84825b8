package org.tieline.adequacy.weather;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;

/**
 * The growth of daily mean load that is left after degree days and weekdays are allowed for (Lavin 2021, equation
 * 3.6).
 */
public final class LoadTrend {
    private LoadTrend() {}

    /** @param temperaturesC one for each weather station */
    public static double mwPerDay(Profile loadMw, Collection<Profile> temperaturesC, StudyCalendar almanac) {
        List<double[]> terms = new ArrayList<>();
        for (Profile station : temperaturesC) {
            double[] dailyC = dailyMeans(station, almanac);
            terms.add(DoubleStream.of(dailyC).map(DegreeDays::heating).toArray());
            terms.add(DoubleStream.of(dailyC).map(DegreeDays::cooling).toArray());
        }
        int days = almanac.dayCount();
        terms.add(Tabulate.doubles(days, day -> 1));
        terms.add(Tabulate.doubles(days, day -> almanac.isWeekday(day) ? 1 : 0));
        terms.add(Tabulate.doubles(days, day -> (double) day / days));
        // Singular values, since two zones may share a station or a place may never need cooling.
        RealMatrix design =
                MatrixUtils.createRealMatrix(terms.toArray(double[][]::new)).transpose();
        return new SingularValueDecomposition(design)
                        .getSolver()
                        .solve(new ArrayRealVector(dailyMeans(loadMw, almanac)))
                        .getEntry(terms.size() - 1)
                / days;
    }

    private static double[] dailyMeans(Profile profile, StudyCalendar almanac) {
        double[] means = new double[almanac.dayCount()];
        int[] counts = new int[means.length];
        for (int interval = 0; interval < almanac.axis().count(); interval++) {
            int day = almanac.day(interval);
            means[day] += (profile.at(interval) - means[day]) / ++counts[day];
        }
        return means;
    }
}
