package org.tieline.io.psse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Numbers;
import org.tieline.io.NetworkDraft;
import org.tieline.io.psse.CaseBuses.End;
import org.tieline.model.Grids;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;

/** Converts lines, switching devices, DC lines and series FACTS devices. */
record CaseBranches(CaseBuses buses, NetworkDraft network) {

    private static final int BYPASSED = 2;
    private static final int CONSTANT_IMPEDANCE = 3;

    void convert(CaseTables tables) {
        tables.get("acline").forEach(it -> addLine(it, "L-", it.isOn()));
        tables.get("sysswd").forEach(it -> addLine(it, "SW-", it.whole("stat", 1, 0, 2) > 0));
        tables.get("twotermdc").forEach(this::addTwoTerminal);
        tables.get("vscdc").forEach(this::addVoltageSource);
        Map<String, List<CaseRecord>> converters =
                tables.get("ntermdcconv").stream().collect(Collectors.groupingBy(it -> it.text("name")));
        tables.get("ntermdc").forEach(it -> addMultiTerminal(it, converters.getOrDefault(it.text("name"), List.of())));
        tables.get("facts").stream()
                .filter(it -> !it.text("jbus", "0").equals("0"))
                .forEach(this::addSeriesDevice);
    }

    /** Adds a branch between two ends, unless they are missing or the same. */
    <@NonNull T extends Branch> Optional<T> add(
            List<T> list, T branch, String id, CaseRecord record, List<End> ends, boolean on) {
        if (ends.isEmpty()) {
            return Optional.empty();
        }
        if (ends.get(0).bus() == ends.get(1).bus()) {
            network.remark("Dropped, as both ends are at one bus", id);
            return Optional.empty();
        }
        network.add(list, branch, id, record.text("name"), record.place());
        branch.setFrom(ends.get(0).bus());
        branch.setTo(ends.get(1).bus());
        branch.setInService(on && ends.stream().allMatch(End::isLive));
        return Optional.of(branch);
    }

    static String id(String prefix, List<End> ends, CaseRecord record) {
        return prefix
                + ends.stream().map(it -> it.number() + "-").collect(Collectors.joining())
                + record.text("ckt", "1");
    }

    /** @param prefix what stands before the names of its ratings */
    void setRatings(AcBranch branch, CaseRecord record, String prefix) {
        double secondMw = record.number(prefix + "rate2", 0);
        double thirdMw = record.number(prefix + "rate3", 0);
        branch.setRatingMw(NetworkDraft.limit(record.number(prefix + "rate1", 0)));
        branch.setEmergencyRatingMw(NetworkDraft.limit(thirdMw > 0 ? thirdMw : secondMw));
        if (thirdMw > 0 && secondMw > 0 && secondMw != thirdMw) {
            network.remark(
                    "The limit after an outage is RATEC. RATEB differs from it, by so much, and is dropped",
                    branch.getId(),
                    Math.abs(thirdMw - secondMw));
        }
        if (IntStream.rangeClosed(4, 12).anyMatch(it -> record.number(prefix + "rate" + it, 0) > 0)) {
            network.remark("Dropped: the ratings 4 to 12 of these branches", branch.getId());
        }
    }

    private void addLine(CaseRecord record, String prefix, boolean on) {
        List<End> ends = buses.ends(record, "B", record.text("ckt", "1"), 0, "ibus", "jbus");
        add(network.grid().getLines(), GridFactory.eINSTANCE.createLine(), id(prefix, ends, record), record, ends, on)
                .ifPresent(line -> {
                    boolean isSwitch = prefix.equals("SW-");
                    if (!isSwitch && record.text("xpu").isEmpty()) {
                        throw record.fault("xpu", "has no default");
                    }
                    network.setImpedance(line, record.number("rpu", 0), record.number("xpu", 1e-4));
                    setRatings(line, record, "");
                    line.setContingency(!isSwitch);
                    for (int side = 0; side < 2; side++) {
                        double mw = record.number(side == 0 ? "gi" : "gj", 0)
                                * network.grid().getBaseMva();
                        if (mw != 0) {
                            Load shunt = network.addLoad(
                                    line.getId() + " shunt " + (side + 1),
                                    ends.get(side).bus(),
                                    mw,
                                    line.isInService(),
                                    record.place());
                            network.remark(CaseInjections.SHUNTS, shunt.getId(), line.isInService() ? mw : 0);
                        }
                    }
                });
    }

    /** @param ratingMw infinite if the file has none */
    private void addLink(
            String id, CaseRecord record, List<End> ends, boolean on, double ratingMw, double scheduledMw) {
        add(network.grid().getLinks(), GridFactory.eINSTANCE.createLink(), id, record, ends, on)
                .ifPresent(link -> {
                    boolean rated = NetworkDraft.limit(ratingMw) != null;
                    link.setRatingMw(rated ? ratingMw : Math.abs(scheduledMw));
                    network.remark(
                            rated
                                    ? "These became lossless links, whose flow the market chooses within their rating"
                                    : "These became lossless links. The file has no rating for them, so their limit in"
                                            + " either direction is assumed to be their schedule. Set rating_mw",
                            link.getId() + " at " + Numbers.brief(link.getRatingMw()) + " MW");
                });
    }

    /** MDC is 0 for a blocked line, 1 for a schedule in MW and 2 for one in amperes. */
    private void addTwoTerminal(CaseRecord record) {
        int mode = record.whole("mdc", 0, 0, 2);
        double mw = record.number("setvl", 0) * (mode == 2 ? record.number("vschd", 0) / 1000 : 1);
        String name = record.text("name");
        addLink(
                "TwoTerminalDc-" + name,
                record,
                buses.ends(record, "D", name, mw, "ipr", "ipi"),
                mode > 0,
                Double.POSITIVE_INFINITY,
                mw);
    }

    /** A converter's type is 0 if it is off, 1 if it holds the voltage and 2 if it holds the power. */
    private void addVoltageSource(CaseRecord record) {
        String name = record.text("name");
        double mw = record.number(
                record.whole("type1", 1) == 2 ? "dcset1" : record.whole("type2", 1) == 2 ? "dcset2" : "", 0);
        List<End> ends = buses.ends(record, "V", name, mw, "ibus1", "ibus2");
        double ratingMw = IntStream.range(0, ends.size())
                .mapToObj(side -> DoubleStream.of(
                        record.number("smax" + (side + 1), 0),
                        record.number("imax" + (side + 1), 0)
                                * Math.sqrt(3)
                                * Grids.orElse(ends.get(side).bus().getVoltageKv(), 0)
                                / 1000))
                .flatMapToDouble(it -> it)
                .filter(it -> it > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        boolean on = record.whole("mdc", 1) > 0 && record.whole("type1", 1) > 0 && record.whole("type2", 1) > 0;
        addLink("VscDcTransmissionLine-" + name, record, ends, on, ratingMw, mw);
    }

    /**
     * Each converter is a link to one bus for the DC side. One that holds the voltage has kV in SETVL, and takes the
     * balance.
     */
    private void addMultiTerminal(CaseRecord line, List<CaseRecord> converters) {
        String id = "MultiTerminalDc-" + line.text("name");
        int mode = line.whole("mdc", 0, 0, 2);
        Map<Boolean, List<CaseRecord>> byVoltage = converters.stream()
                .collect(Collectors.partitioningBy(it -> it.text("ib").equals(line.text("vconv"))
                        || it.text("ib").equals(line.text("vconvn"))));
        List<CaseRecord> holding = byVoltage.getOrDefault(true, List.of());
        double toMw = mode == 2 && !holding.isEmpty() ? holding.get(0).number("setvl", 0) / 1000 : 1;
        double balanceMw = toMw
                * byVoltage.getOrDefault(false, List.of()).stream()
                        .mapToDouble(it -> it.number("setvl", 0))
                        .sum();
        End hub = new End(
                0, network.add(network.grid().getBuses(), GridFactory.eINSTANCE.createBus(), id, "", line.place()), 1);
        for (CaseRecord converter : converters) {
            double mw = holding.contains(converter) ? balanceMw / holding.size() : converter.number("setvl", 0) * toMw;
            for (End end : buses.ends(converter, "N", line.text("name"), mw, "ib")) {
                hub.bus().setZone(end.bus().getZone());
                addLink(id + "-" + end.number(), converter, List.of(end, hub), mode > 0, Double.POSITIVE_INFINITY, mw);
            }
        }
    }

    /** In its other modes the device controls its flow. */
    private void addSeriesDevice(CaseRecord record) {
        String id = "FactsDevice-" + record.text("name");
        int mode = record.whole("mode", 1, 0, 8);
        List<End> ends = buses.ends(record, "A", record.text("name"), record.number("pdes", 0), "ibus", "jbus");
        if (mode != BYPASSED && mode != CONSTANT_IMPEDANCE) {
            addLink(id, record, ends, mode > 0, record.number("imx", 0), record.number("pdes", 0));
            return;
        }
        add(network.grid().getLines(), GridFactory.eINSTANCE.createLine(), id, record, ends, true)
                .ifPresent(line -> {
                    double share = mode == BYPASSED ? 0 : 1;
                    network.setImpedance(line, share * record.number("set1", 0), share * record.number("set2", 0));
                    line.setRatingMw(NetworkDraft.limit(record.number("imx", 0)));
                });
    }
}
