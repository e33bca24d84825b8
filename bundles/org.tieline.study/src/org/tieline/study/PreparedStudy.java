package org.tieline.study;

import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Product;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.StudyPeriod;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.IgnoredFields;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.PeriodStudy;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problem;
import org.tieline.study.result.StudyResult;

/**
 * A study that is ready to run: chosen, with overrides applied, and valid. It holds a private copy of the model, so
 * it may run on any thread while the original is edited.
 *
 * @param problems what validation found short of an error
 * @param ignored warnings of what the model sets and the study does not honour
 */
public record PreparedStudy(ModelData data, Study study, List<String> problems, List<String> ignored) {
    private static final int MOST_WARNINGS = 20;

    public PreparedStudy(ModelData data, Study study, List<String> problems) {
        this(
                data,
                study,
                problems,
                IgnoredFields.ofStudy(Studies.kindOf(study).honoured(study), study, data.model())
                        .warnings("Not used by the " + Studies.kindOf(study).name() + " study"));
    }

    private static final int MANY_INTERVALS = 50_000;

    /**
     * @param name a study of the model or a kind of study; null for the first
     * @param overrides values by the key of a setting
     */
    public static PreparedStudy of(ModelData original, @Nullable String name, Map<String, String> overrides) {
        ModelData data = original.copy();
        Study study = Studies.choose(data, name);
        settleMarketDesigns(study, data.model());
        // A switch of market design comes first, so that the other overrides reach the design that is used.
        apply(overrides, study, data, true);
        settleMarketDesigns(study, data.model());
        apply(overrides, study, data, false);

        for (EObject owner :
                Setting.of(study).stream().map(Setting::owner).distinct().toList()) {
            data = owner instanceof Study part ? Studies.kindOf(part).withNamedFiles(part, data) : data;
        }
        List<Problem> problems = data.requireValid();
        List<String> warnings = new ArrayList<>(
                problems.stream().limit(MOST_WARNINGS).map(Problem::describe).toList());
        if (problems.size() > MOST_WARNINGS) {
            warnings.add(
                    "'tieline validate' lists " + Wording.count(problems.size() - MOST_WARNINGS, "more warning") + ".");
        }
        if (data.model().getStudies().size() > original.model().getStudies().size()) {
            passedOver(study, original.model()).ifPresent(warnings::add);
        }
        return new PreparedStudy(data, study, List.copyOf(warnings));
    }

    /** A kind runs with its defaults, and so without what the user has entered in a study of that kind. */
    private static Optional<String> passedOver(Study blank, Model model) {
        return model.getStudies().stream()
                .filter(it -> it.eClass() == blank.eClass() && !it.eContents().isEmpty())
                .findFirst()
                .map(it -> "This run has default settings, and none of the lists of " + Metamodel.describe(it)
                        + ". To use them, run that study by its id.");
    }

    private static void settleMarketDesigns(Study study, Model model) {
        for (Setting setting : Setting.of(study)) {
            if (setting.owner() instanceof MarketStudy market) {
                settleMarketDesign(market, model);
            }
        }
    }

    private static void settleMarketDesign(MarketStudy study, Model model) {
        if (model.getMarketDesigns().isEmpty()) {
            MarketDesign defaults = MarketFactory.eINSTANCE.createMarketDesign();
            defaults.setId("default");
            model.getMarketDesigns().add(defaults);
        }
        if (study.getMarketDesign() == null) {
            study.setMarketDesign(model.getMarketDesigns().get(0));
        }
    }

    private static void apply(Map<String, String> overrides, Study study, ModelData data, boolean switches) {
        ElementIndex elements = new ElementIndex(data.model());
        overrides.forEach((key, text) -> {
            Place place = Place.of("--set " + key);
            List<Setting> settings = Setting.of(study);
            Setting setting = settings.stream()
                    .filter(it -> it.field().key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            place,
                            "A " + Studies.kindOf(study).name() + " study has no such setting. "
                                    + Wording.suggest(
                                            key,
                                            settings.stream()
                                                    .map(it -> it.field().key())
                                                    .toList())));
            Field field = setting.field();
            if (field.holdsSettings() == switches) {
                field.set(setting.owner(), text, elements, () -> place);
                if (field.value(setting.owner()) instanceof Number number
                        && !field.range().contains(number.doubleValue())) {
                    throw new InputException(
                            place,
                            Wording.quote(text) + " is out of range. "
                                    + field.range().remedy(number.doubleValue()));
                }
            }
        });
    }

    public List<String> warnings() {
        return Stream.concat(problems.stream(), ignored.stream()).toList();
    }

    public StudyKind kind() {
        return Studies.kindOf(study);
    }

    /** Finds the faults of the input that only show once the study has its period. */
    public void check() {
        kind().check(study, data);
    }

    public StudyRun run(RunOptions options) {
        announceLength(options.progress());
        return run(() -> kind().run(study, data, options), options);
    }

    /** A period that comes from the series alone is as long as the user's own data, and is no surprise. */
    private void announceLength(Progress progress) {
        if (study instanceof PeriodStudy period
                && (period.getIntervals() != null || period.getIntervalMinutes() != null)) {
            int count = StudyPeriod.of(period, data).count();
            if (count >= MANY_INTERVALS) {
                JobSize.announce(
                        progress,
                        Wording.count(count, "interval"),
                        "Lower intervals, or lengthen interval_minutes, to make it smaller.");
            }
        }
    }

    /** With a result that is reached in another way, as by merging shards. */
    public StudyRun run(Supplier<StudyResult> work, RunOptions options) {
        long startNs = System.nanoTime();
        StudyResult result = work.get();
        double solveSeconds = (System.nanoTime() - startNs) / 1e9;
        Map<String, String> fileDigests = new LinkedHashMap<>();
        data.origin().files().stream()
                .filter(Files::isRegularFile)
                .forEach(file -> fileDigests.put(file.getFileName().toString(), ModelDigest.ofFile(file)));
        Provenance provenance = new Provenance(
                Product.VERSION, Instant.now(), ModelDigest.of(data), fileDigests, options.seed(), solveSeconds);
        return new StudyRun(this, result, provenance);
    }
}
