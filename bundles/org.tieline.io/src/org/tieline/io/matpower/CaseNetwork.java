package org.tieline.io.matpower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Transformer;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;

/** The rows of {@code mpc.bus}, {@code mpc.branch} and {@code mpc.dcline}. */
final class CaseNetwork {
    /** Stands for a limit of 0, which the format takes for none. */
    private static final double NEXT_TO_NOTHING = 1e-9;

    private final Grid grid;
    private final Map<Bus, Integer> numbers;

    CaseNetwork(Grid grid) {
        this.grid = grid;
        this.numbers = number(grid.getBuses());
    }

    /** By their ids if all are numbers, or else by position. */
    private static <@NonNull T extends Element> Map<T, Integer> number(List<T> elements) {
        boolean own = hasOwnNumbers(elements);
        Map<T, Integer> numbers = new LinkedHashMap<>();
        elements.forEach(it -> numbers.put(it, own ? Integer.parseInt(it.getId()) : numbers.size() + 1));
        return numbers;
    }

    static boolean hasOwnNumbers(List<? extends Element> elements) {
        return elements.stream().map(Metamodel::idOf).allMatch(it -> it.matches("[1-9]\\d{0,8}"));
    }

    Map<Bus, Integer> numbers() {
        return numbers;
    }

    List<double[]> buses(CaseMoment moment) {
        Map<Bus, Double> demandMw = new HashMap<>();
        grid.getLoads().stream()
                .filter(Load::isInService)
                .forEach(it -> demandMw.merge(
                        it.getBus(), it.getScale() * moment.value(it, GridPackage.Literals.LOAD__MW, 0), Double::sum));
        Set<Bus> supplied = grid.getGenerators().stream()
                .filter(Generator::isInService)
                .map(Generator::getBus)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Bus> references = references(supplied);
        Map<Zone, Integer> areas = number(grid.getZones());
        int spareArea = areas.values().stream().mapToInt(it -> it).max().orElse(0) + 1;
        return grid.getBuses().stream()
                .map(bus -> new double[] {
                    numberOf(bus),
                    references.contains(bus) ? 3 : supplied.contains(bus) ? 2 : 1,
                    demandMw.getOrDefault(bus, 0.0),
                    0,
                    0,
                    0,
                    areas.getOrDefault(bus.getZone(), spareArea),
                    1,
                    0,
                    Grids.orElse(bus.getVoltageKv(), 0),
                    1,
                    1.1,
                    0.9
                })
                .toList();
    }

    /** MATPOWER needs one in each island, and a generator at it. */
    private Set<Bus> references(Set<Bus> supplied) {
        Map<Bus, List<Bus>> neighbours = new HashMap<>();
        acBranches().filter(Branch::isInService).forEach(it -> {
            neighbours.computeIfAbsent(it.getFrom(), bus -> new ArrayList<>()).add(it.getTo());
            neighbours.computeIfAbsent(it.getTo(), bus -> new ArrayList<>()).add(it.getFrom());
        });
        Set<Bus> references = new HashSet<>();
        Set<Bus> reached = new HashSet<>();
        Stream.of(
                        supplied.stream().filter(it -> it == grid.getReferenceBus()),
                        supplied.stream(),
                        grid.getBuses().stream())
                .flatMap(it -> it)
                .forEach(start -> {
                    if (reached.add(start)) {
                        references.add(start);
                        for (Deque<Bus> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                            neighbours.getOrDefault(open.pop(), List.of()).stream()
                                    .filter(reached::add)
                                    .forEach(open::push);
                        }
                    }
                });
        return references;
    }

    private Stream<AcBranch> acBranches() {
        return Stream.concat(grid.getLines().stream(), grid.getTransformers().stream());
    }

    List<double[]> branches() {
        return acBranches()
                .map(it -> {
                    double minDeg = Grids.orElse(it.getMinAngleDeg(), -360);
                    double maxDeg = Grids.orElse(it.getMaxAngleDeg(), 360);
                    return new double[] {
                        numberOf(it.getFrom()),
                        numberOf(it.getTo()),
                        it.getResistancePu(),
                        it.getReactancePu(),
                        0,
                        rate(it.getRatingMw()),
                        0,
                        rate(it.getEmergencyRatingMw()),
                        it instanceof Transformer transformer ? transformer.getTapRatio() : 0,
                        it instanceof Transformer transformer ? transformer.getPhaseShiftDeg() : 0,
                        it.isInService() ? 1 : 0,
                        minDeg,
                        minDeg == 0 && maxDeg == 0 ? NEXT_TO_NOTHING : maxDeg
                    };
                })
                .toList();
    }

    private static double rate(@Nullable Double mw) {
        return mw == null ? 0 : Math.max(mw, NEXT_TO_NOTHING);
    }

    List<double[]> links() {
        return grid.getLinks().stream()
                .map(it -> new double[] {
                    numberOf(it.getFrom()),
                    numberOf(it.getTo()),
                    it.isInService() ? 1 : 0,
                    0,
                    0,
                    0,
                    0,
                    1,
                    1,
                    Grids.minFlowMw(it),
                    Grids.maxFlowMw(it),
                    0,
                    0,
                    0,
                    0,
                    0,
                    0
                })
                .toList();
    }

    private int numberOf(Bus bus) {
        return Objects.requireNonNull(numbers.get(bus));
    }
}
