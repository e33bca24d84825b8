package org.tieline.tests.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.model.ModelData;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.ValueRange;
import org.tieline.model.study.Study;
import org.tieline.study.JobSize;
import org.tieline.study.NoSolutionException;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.Setting;
import org.tieline.study.result.Check;
import org.tieline.study.result.Metric;
import org.tieline.study.result.StudyResult;

/** A study with one number at an extreme: a setting, or a field of something that it or its market design lists. */
record ExtremeSetting(PreparedStudy base, int owner, Field field, double value) {
    /** In minutes or in hours: it passes any rule on multiples, and its intervals outgrow an int. */
    private static final double WHOLE_DAYS = 1.44e11;

    /** One object stands for all of its class. */
    static Stream<ExtremeSetting> allOf(PreparedStudy base) {
        Map<Field, Integer> fields = new LinkedHashMap<>();
        List<EObject> owners = owners(base);
        for (int at = 0; at < owners.size(); at++) {
            for (Field field : Setting.fieldsOf(owners.get(at).eClass())) {
                if (isNumeric(field)) {
                    fields.putIfAbsent(field, at);
                }
            }
        }
        return fields.entrySet().stream()
                .flatMap(it -> extremes(it.getKey())
                        .mapToObj(value -> new ExtremeSetting(base, it.getValue(), it.getKey(), value)));
    }

    static boolean isNumeric(Field field) {
        return field.feature().getEType().getName().matches("E(Double|Int).*");
    }

    private static List<EObject> owners(PreparedStudy study) {
        List<EObject> owners = new ArrayList<>();
        // A study that another one runs is tried by itself.
        Setting.of(study.study()).stream()
                .map(Setting::owner)
                .takeWhile(it -> it == study.study() || !(it instanceof Study))
                .distinct()
                .forEach(owner -> {
                    owners.add(owner);
                    owner.eAllContents().forEachRemaining(owners::add);
                });
        return owners;
    }

    private static DoubleStream extremes(Field field) {
        ValueRange range = field.range();
        DoubleStream ofType = field.feature().getEType().getName().startsWith("EInt")
                ? DoubleStream.of(Integer.MAX_VALUE, Integer.MIN_VALUE, 1e6)
                : DoubleStream.of(ValueRange.LARGEST, -ValueRange.LARGEST, WHOLE_DAYS, 1e6, 1e-12, 1e-300);
        return DoubleStream.concat(ofType, DoubleStream.of(0, -1, range.min(), range.max()))
                .filter(Double::isFinite)
                .distinct();
    }

    /** Empty if the run ends in a clear error, a result that passes its checks, or a word of its size. */
    String fault() {
        String id = base.study().getId();
        try {
            PreparedStudy copy = PreparedStudy.of(base.data(), id, Map.of());
            ModelData data = copy.data();
            field.set(
                    owners(copy).get(owner),
                    Numbers.exact(value),
                    new ElementIndex(data.model()),
                    () -> Place.of(field.key()));
            RunOptions options = new RunOptions(1, RunOptions.DEFAULT_SEED, "highs", new StopsIfLarge());
            return faultOf(PreparedStudy.of(data, id, Map.of()).run(options).result());
        } catch (InputException | NoSolutionException e) {
            String message = String.valueOf(e.getMessage());
            return message.matches("(?s).*(NaN|Infinity|2,?147,?483,?648|Exception).*") ? message : "";
        } catch (CancellationException announcedAsLarge) {
            return "";
        }
    }

    private String faultOf(StudyResult result) {
        // Sums of the largest numbers allowed can lose the digits that a check asks for. The run then says so.
        boolean mayLoseDigits = Math.abs(value) == ValueRange.LARGEST;
        List<String> faults = Stream.concat(
                        result.checks().stream()
                                .filter(it -> !it.passed() && !mayLoseDigits)
                                .map(Check::name),
                        result.metrics().stream()
                                .filter(it -> Double.isInfinite(it.value()))
                                .map(Metric::name))
                .toList();
        return faults.isEmpty() ? "" : "Failed or infinite: " + faults;
    }

    @Override
    public String toString() {
        return base.kind().name() + " " + base.study().getId() + ": "
                + field.feature().getEContainingClass().getName() + "." + field.key() + "=" + Numbers.exact(value);
    }

    /** Cancels, as a user would who reads that the job is very large. */
    private static final class StopsIfLarge implements Progress {
        private volatile boolean large;

        @Override
        public void report(long done, long total) {
            // Only notes matter here.
        }

        @Override
        public void note(String sentence) {
            large = sentence.startsWith(JobSize.LARGE);
        }

        @Override
        public boolean isCancelled() {
            return large || Thread.currentThread().isInterrupted();
        }
    }
}
