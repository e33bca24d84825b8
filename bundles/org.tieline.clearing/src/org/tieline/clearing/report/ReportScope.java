package org.tieline.clearing.report;

import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tieline.model.Grids;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.MarketDesign;

/**
 * What reports need of a model and clearing does not. Lists of participants are in the order of the snapshot. Zones
 * come from here because a copper plate has lost them.
 *
 * @param zoneIds sorted, with empty text for the buses that have none
 * @param capacitiesMw by generator; NaN where it states none
 * @param fuelUnits by the id of a fuel
 */
public record ReportScope(
        List<String> zoneIds,
        List<Integer> unitZones,
        List<Integer> loadZones,
        List<Integer> storeZones,
        List<Double> capacitiesMw,
        Map<String, String> fuelUnits,
        List<TradingHub> hubs,
        int peakFromHour,
        int peakToHour) {

    /** A hub and the ids of its buses. */
    record TradingHub(String id, Set<String> busIds) {}

    public static ReportScope of(Grid grid, MarketDesign design) {
        List<String> zones = grid.getBuses().stream()
                .map(ReportScope::zoneOf)
                .distinct()
                .sorted()
                .toList();
        Function<List<? extends Participant>, List<Integer>> zonesOf = participants -> participants.stream()
                .map(it -> zones.indexOf(zoneOf(it.getBus())))
                .toList();
        Map<String, String> fuelUnits = new LinkedHashMap<>();
        grid.getFuels().forEach(it -> fuelUnits.put(it.getId(), Objects.requireNonNullElse(it.getUnit(), "")));
        return new ReportScope(
                zones,
                zonesOf.apply(grid.getGenerators()),
                zonesOf.apply(grid.getLoads()),
                zonesOf.apply(grid.getStorage()),
                grid.getGenerators().stream()
                        .map(it -> Grids.orElse(it.getMaxMw(), Double.NaN))
                        .toList(),
                fuelUnits,
                grid.getHubs().stream()
                        .map(it -> new TradingHub(
                                it.getId(),
                                it.getBuses().stream().map(Bus::getId).collect(Collectors.toSet())))
                        .toList(),
                design.getPeakFromHour(),
                design.getPeakToHour());
    }

    private static String zoneOf(Bus bus) {
        return bus.getZone() == null ? "" : bus.getZone().getId();
    }

    boolean hasZones() {
        return !zoneIds.equals(List.of(""));
    }

    String zoneName(int zone) {
        return zoneIds.get(zone).isEmpty() ? "(no zone)" : zoneIds.get(zone);
    }

    /** A peak that ends before it begins runs through midnight. */
    boolean isPeak(ZonedDateTime time) {
        boolean begun = time.getHour() >= peakFromHour;
        boolean ended = time.getHour() >= peakToHour;
        return time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                && (peakFromHour <= peakToHour ? begun && !ended : begun || !ended);
    }
}
