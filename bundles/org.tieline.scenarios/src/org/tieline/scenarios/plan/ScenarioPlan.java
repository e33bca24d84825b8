package org.tieline.scenarios.plan;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problem;
import org.tieline.scenarios.settings.Action;
import org.tieline.scenarios.settings.Change;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.study.PreparedStudy;

/** The runs of a study: each scenario on each day. All scenarios of one day come before the next day's. */
public final class ScenarioPlan {
    private final ScenarioStudy settings;
    private final ModelData data;
    private final Study study;
    private final Factors factors;
    private final Set<Element> optional = new LinkedHashSet<>();
    private final Set<Series> spare = new HashSet<>();
    private final Optional<Days> days;
    private final int base;

    private ScenarioPlan(ScenarioStudy settings, PreparedStudy inner, long seed) {
        this.settings = settings;
        this.data = inner.data();
        this.study = inner.study();
        this.factors = new Factors(settings);
        this.days = settings.getDays() == null ? Optional.empty() : Optional.of(new Days(settings, study, data, seed));
        if (factors.count() < 2 && days.isEmpty() || (long) factors.count() * dayCount() > Factors.MOST_RUNS) {
            throw data.error(
                    settings,
                    factors.count() < 2
                            ? "It has nothing to compare. Add a scenario or a factor."
                            : "It has more than a million runs. Use fewer levels or days.");
        }
        for (Change change : factors.axes().stream()
                .flatMap(it -> it.levels().stream())
                .flatMap(it -> it.changes().stream())
                .distinct()
                .toList()) {
            at(data, change, () -> optional.addAll(change.getAction() == Action.ADD ? Choice.of(change) : List.of()));
            Optional.ofNullable(change.getNewSeries()).ifPresent(spare::add);
        }
        this.base = findBase();
    }

    /** @throws InputException for a change that cannot be made, before anything has run */
    public static ScenarioPlan of(ScenarioStudy original, ModelData source, long seed) {
        List<Study> studies = source.model().getStudies();
        String name = Optional.ofNullable(original.getStudy())
                .or(() -> studies.stream()
                        .filter(it -> !(it instanceof ScenarioStudy))
                        .findFirst())
                .map(Study::getId)
                .orElse("dispatch");
        PreparedStudy inner = PreparedStudy.of(source, name, Map.of());
        if (inner.study() instanceof ScenarioStudy) {
            throw new InputException(
                    source.placeOf(original), "It has no study to run. Add one, and choose it as its study.");
        }
        ScenarioPlan plan = new ScenarioPlan(
                (ScenarioStudy) inner.data().model().getStudies().get(studies.indexOf(original)), inner, seed);
        // The values of a sweep differ too little for each to be worth a copy of the model.
        plan.factors
                .axes()
                .forEach(axis -> IntStream.range(0, axis.levels().size())
                        .filter(at -> at < 2
                                || at == axis.levels().size() - 1
                                || axis.levels().get(at).value().isEmpty())
                        .forEach(at ->
                                plan.variation().apply(List.of(axis.levels().get(at)))));
        return plan;
    }

    /** Reports a bad value as standing at a change. */
    static void at(ModelData data, Change change, Runnable work) {
        try {
            work.run();
        } catch (BadValueException e) {
            throw data.error(change, String.valueOf(e.getMessage()));
        }
    }

    private int findBase() {
        String wanted = Objects.requireNonNullElse(settings.getBase(), "").strip();
        return IntStream.range(0, factors.count())
                .filter(it -> wanted.isEmpty() || name(it).equals(wanted))
                .findFirst()
                .orElseThrow(() -> data.error(
                        settings,
                        "Its base " + Wording.quote(wanted) + " is none of its scenarios. "
                                + Wording.suggest(wanted, Tabulate.list(factors.count(), this::name))));
    }

    /** EMF makes lists when they are first read, so the shared model is read by one thread at a time. */
    private synchronized Variation variation() {
        return new Variation(data, study, optional);
    }

    /** @throws InputException if its model is not valid */
    public PreparedStudy prepare(int run) {
        ModelData changed = change(run % factors.count());
        ModelData cut = days.map(it -> it.cut(changed, run / factors.count())).orElse(changed);
        return new PreparedStudy(
                cut,
                cut.model().getStudies().get(0),
                cut.requireValid().stream().map(Problem::describe).toList());
    }

    private synchronized ModelData change(int scenario) {
        Variation variation = variation();
        variation.apply(factors.levels(scenario));
        return variation.finish(spare);
    }

    public ScenarioStudy settings() {
        return settings;
    }

    /** The study that is run, before any change. */
    public Study study() {
        return study;
    }

    public Model model() {
        return data.model();
    }

    public Factors factors() {
        return factors;
    }

    public String name(int scenario) {
        return factors.axes().isEmpty() ? Factors.UNCHANGED : factors.name(scenario);
    }

    public Optional<Days> days() {
        return days;
    }

    /** 1 if the whole period is run. */
    public int dayCount() {
        return days.map(Days::count).orElse(1);
    }

    public int base() {
        return base;
    }

    public int runCount() {
        return factors.count() * dayCount();
    }

    public int run(int scenario, int day) {
        return day * factors.count() + scenario;
    }

    /** The ids of the elements that only some scenarios have. */
    public List<String> optionalIds() {
        return optional.stream().map(Element::getId).toList();
    }
}
