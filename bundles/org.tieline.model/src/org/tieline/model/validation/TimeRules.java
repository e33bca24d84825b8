package org.tieline.model.validation;

import java.time.DateTimeException;
import java.time.ZoneId;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.model.StudyPeriod;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.study.Model;
import org.tieline.model.study.PeriodStudy;
import org.tieline.model.study.Study;
import org.tieline.model.study.StudyPackage;
import org.tieline.series.Times;

/** The model's time zone, and the times that its studies and outages give. */
final class TimeRules {
    private TimeRules() {}

    static void check(Model model, Problems problems) {
        ZoneId zone;
        try {
            zone = StudyPeriod.zoneOf(model);
        } catch (BadValueException e) {
            problems.error(model, StudyPackage.Literals.MODEL__TIME_ZONE, String.valueOf(e.getMessage()));
            return;
        }
        if (model.getGrid() != null) {
            model.getGrid()
                    .getGenerators()
                    .forEach(generator -> generator
                            .getOutages()
                            .forEach(outage -> check(outage, outage.getStart(), outage.getEnd(), zone, problems)));
            model.getGrid()
                    .getPlannedOutages()
                    .forEach(outage -> check(outage, outage.getStart(), outage.getEnd(), zone, problems));
        }
        for (Study study : model.getStudies()) {
            if (study instanceof PeriodStudy period) {
                check(period, zone, problems);
            }
        }
    }

    private static void check(PeriodStudy study, ZoneId zone, Problems problems) {
        try {
            StudyPeriod.statedStart(study, zone);
        } catch (DateTimeException e) {
            problems.error(study, StudyPackage.Literals.PERIOD_STUDY__START, "start: " + e.getMessage());
        }
        Double minutes = study.getIntervalMinutes();
        if (minutes != null && minutes > 0 && (minutes < 1 / 60.0 || minutes > 366 * 24 * 60)) {
            problems.error(
                    study,
                    StudyPackage.Literals.PERIOD_STUDY__INTERVAL_MINUTES,
                    "interval_minutes is " + Numbers.brief(minutes) + ". Choose between a second and a year.");
        }
    }

    private static void check(
            EObject outage, @Nullable String start, @Nullable String end, ZoneId zone, Problems problems) {
        try {
            if (start != null && end != null && !Times.parse(end, zone, null).isAfter(Times.parse(start, zone, null))) {
                problems.error(
                        outage,
                        outage.eClass().getEStructuralFeature("end"),
                        "It does not end after it starts. Correct the times.");
            }
        } catch (DateTimeException e) {
            problems.error(outage, null, String.valueOf(e.getMessage()));
        }
    }
}
