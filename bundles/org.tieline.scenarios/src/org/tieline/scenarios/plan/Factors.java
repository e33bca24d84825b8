package org.tieline.scenarios.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.model.Grids;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.FieldText;
import org.tieline.model.meta.Metamodel;
import org.tieline.scenarios.settings.Change;
import org.tieline.scenarios.settings.Factor;
import org.tieline.scenarios.settings.Scenario;
import org.tieline.scenarios.settings.ScenarioStudy;

/** The factors of a study, whose combinations are its scenarios. The last factor changes fastest. */
public final class Factors {
    public static final String UNCHANGED = "base";

    static final int MOST_RUNS = 1_000_000;

    private static final Pattern RANGE = Pattern.compile("(\\S+)\\s+to\\s+(\\S+)\\s+by\\s+(\\S+)");

    private final List<Axis> axes = new ArrayList<>();

    /**
     * One level of a factor.
     *
     * @param value what a sweep gives its changes
     * @param costPerYear that of the project which it stands for; NaN if it is none
     */
    public record Level(String name, List<Change> changes, Optional<String> value, double costPerYear) {}

    /** A factor. That of the listed scenarios has no name. */
    public record Axis(String name, List<Level> levels) {
        boolean hasProjects() {
            return levels.stream().anyMatch(it -> !Double.isNaN(it.costPerYear()));
        }

        String label(int level) {
            return name.isEmpty()
                    ? levels.get(level).name()
                    : name + "=" + levels.get(level).name();
        }
    }

    Factors(ScenarioStudy study) {
        List<ScenarioStudy> sources = Stream.concat(Stream.ofNullable(study.getScenariosOf()), Stream.of(study))
                .toList();
        List<Level> listed = new ArrayList<>(List.of(new Level(UNCHANGED, List.of(), Optional.empty(), Double.NaN)));
        sources.forEach(source -> source.getScenarios().forEach(it -> listed.add(levelOf(it))));
        if (listed.size() > 1) {
            axes.add(new Axis("", listed));
        }
        sources.forEach(source -> source.getFactors().forEach(it -> axes.add(new Axis(it.getId(), levelsOf(it)))));
    }

    private static Level levelOf(Scenario scenario) {
        return new Level(
                Metamodel.idOf(scenario),
                scenario.getChanges(),
                Optional.empty(),
                Grids.orElse(scenario.getCostPerYear(), Double.NaN));
    }

    /** @throws BadValueException unless it has either levels or a sweep */
    public static List<Level> levelsOf(Factor factor) {
        String text = Objects.requireNonNullElse(factor.getValues(), "").strip();
        if (text.isEmpty() == factor.getLevels().isEmpty()
                || text.isEmpty() != factor.getChanges().isEmpty()) {
            throw new BadValueException(
                    "A factor has either levels, or values and the changes that take them. Give it one of the two.");
        }
        if (text.isEmpty()) {
            return factor.getLevels().stream().map(Factors::levelOf).toList();
        }
        Matcher range = RANGE.matcher(text);
        List<String> values = range.matches() ? range(range.group(1), range.group(2), range.group(3)) : entries(text);
        if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
            throw new BadValueException("Its values are missing, or one is there twice. List each once.");
        }
        return values.stream()
                .map(it -> new Level(it, factor.getChanges(), Optional.of(it), Double.NaN))
                .toList();
    }

    /** The parts of a text between its semicolons. */
    public static List<String> entries(@Nullable String text) {
        return text == null
                ? List.of()
                : Stream.of(text.split(";"))
                        .map(String::strip)
                        .filter(it -> !it.isEmpty())
                        .toList();
    }

    /** In decimals, so that steps of 0.1 reach 0.3. */
    private static List<String> range(String from, String to, String by) {
        List<BigDecimal> numbers = Stream.of(from, to, by)
                .map(it -> BigDecimal.valueOf((Double) FieldText.parse(EcorePackage.Literals.EDOUBLE, it)))
                .toList();
        BigDecimal span = numbers.get(1).subtract(numbers.get(0));
        double steps = numbers.get(2).signum() == 0
                ? -1
                : span.divide(numbers.get(2), 0, RoundingMode.FLOOR).doubleValue();
        if (steps < 0 || steps >= MOST_RUNS) {
            throw new BadValueException("Steps of " + by + " do not lead from " + from + " to " + to
                    + " within a million values. Change the step.");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(step -> Numbers.exact(numbers.get(0)
                        .add(numbers.get(2).multiply(BigDecimal.valueOf(step)))
                        .doubleValue()))
                .toList();
    }

    public List<Axis> axes() {
        return axes;
    }

    /** Cut off past the most that a study takes. */
    public int count() {
        return (int) axes.stream()
                .mapToLong(it -> it.levels().size())
                .reduce(1, (product, size) -> Math.min(MOST_RUNS + 1L, product * size));
    }

    /** Which level of a factor a scenario has. */
    public int level(int scenario, int axis) {
        int rest = scenario;
        for (int later = axes.size() - 1; later > axis; later--) {
            rest /= axes.get(later).levels().size();
        }
        return rest % axes.get(axis).levels().size();
    }

    List<Level> levels(int scenario) {
        return Tabulate.list(axes.size(), axis -> axes.get(axis).levels().get(level(scenario, axis)));
    }

    public boolean hasProjects() {
        return axes.stream().anyMatch(Axis::hasProjects);
    }

    /** That of all the projects in a scenario. */
    public double costPerYear(int scenario) {
        return levels(scenario).stream()
                .mapToDouble(Level::costPerYear)
                .filter(it -> !Double.isNaN(it))
                .sum();
    }

    /** The scenario that is the same but for having the base's level of each factor that has projects. */
    public int withoutProjects(int scenario, int base) {
        int found = 0;
        for (int axis = 0; axis < axes.size(); axis++) {
            found = found * axes.get(axis).levels().size()
                    + level(axes.get(axis).hasProjects() ? base : scenario, axis);
        }
        return found;
    }

    public String name(int scenario) {
        return name(scenario, axes.size());
    }

    /** By its first so many factors. */
    public String name(int scenario, int factors) {
        return IntStream.range(0, factors)
                .mapToObj(axis -> axes.get(axis).label(level(scenario, axis)))
                .collect(Collectors.joining(", "));
    }
}
