package org.tieline.io.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.io.NetworkDraft;
import org.tieline.io.psse.CaseBuses.End;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;

/** Converts transformers. PSS/E puts the impedance between the ratios of the windings, each in pu of its bus's kV. */
final class CaseTransformers {

    private static final List<String> PAIRS = List.of("1_2", "2_3", "3_1");

    /** The value of STAT at which each winding alone is out. */
    private static final List<Integer> ONLY_OUT = List.of(4, 2, 3);

    private final CaseBranches branches;
    private final NetworkDraft network;
    private final Map<Integer, TreeMap<Double, Complex>> corrections = new HashMap<>();

    private record Complex(double re, double im) {

        Complex plus(Complex other, double factor) {
            return new Complex(re + factor * other.re, im + factor * other.im);
        }

        Complex times(double factor) {
            return new Complex(re * factor, im * factor);
        }

        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }
    }

    CaseTransformers(CaseBranches branches) {
        this.branches = branches;
        this.network = branches.network();
    }

    void convert(CaseTables tables) {
        for (CaseRecord point : tables.get("impcor")) {
            Complex factor = new Complex(point.number("refact", 0), point.number("imfact", 0));
            // Zeros fill a table up.
            if (factor.re() != 0 || factor.im() != 0) {
                corrections
                        .computeIfAbsent(point.whole("itable", 0), it -> new TreeMap<>())
                        .put(point.number("tap", 0) + 0.0, factor);
            }
        }
        for (CaseRecord record : tables.get("transformer")) {
            String circuit = record.text("ckt", "1");
            List<End> ends = record.text("kbus", "0").equals("0")
                    ? branches.buses().ends(record, "2", circuit, 0, "ibus", "jbus")
                    : branches.buses().ends(record, "3", circuit, 0, "ibus", "jbus", "kbus");
            String id = CaseBranches.id("T-", ends, record);
            int status = record.whole("stat", 1, 0, 4);
            if (ends.size() == 2) {
                double toRatio = ratio(record, 2, ends.get(1));
                Complex impedance = impedance(record, PAIRS.get(0)).times(correction(record, 1, ends.get(0), id));
                add(id, record, ends, status > 0, 1, impedance.times(toRatio * toRatio), toRatio);
            } else if (ends.size() == 3) {
                addStar(id, record, ends, status);
            }
            // CM is 1 for a conductance in pu, and 2 for watts.
            double idleMw = record.number("mag1", 0)
                    * (record.whole("cm", 1, 0, 2) < 2 ? network.grid().getBaseMva() : 1e-6);
            network.remark("Dropped, like all losses: the no-load losses of transformers", id, status > 0 ? idleMw : 0);
        }
    }

    private void addStar(String id, CaseRecord record, List<End> ends, int status) {
        Bus star = network.add(
                network.grid().getBuses(),
                GridFactory.eINSTANCE.createBus(),
                id + " star",
                record.text("name"),
                record.place());
        star.setZone(ends.get(2).bus().getZone());
        network.remark("Each three-winding transformer became three transformers around a star bus", id);
        // ZCOD says whether the tables correct the impedances between buses, or those of the windings.
        boolean betweenBuses = record.whole("zcod", 0) == 1;
        Complex one = new Complex(1, 0);
        List<Complex> factors = IntStream.range(0, 3)
                .mapToObj(it -> correction(record, it + 1, ends.get(it), id))
                .toList();
        List<Complex> pairs = IntStream.range(0, 3)
                .mapToObj(it -> impedance(record, PAIRS.get(it)).times(betweenBuses ? factors.get(it) : one))
                .toList();
        for (int at = 0; at < 3; at++) {
            Complex own = pairs.get(at)
                    .plus(pairs.get((at + 2) % 3), 1)
                    .plus(pairs.get((at + 1) % 3), -1)
                    .times(0.5);
            add(
                    id + " winding " + (at + 1),
                    record,
                    List.of(ends.get(at), new End(0, star, 1)),
                    status != 0 && status != ONLY_OUT.get(at),
                    at + 1,
                    own.times(betweenBuses ? one : factors.get(at)),
                    1);
        }
    }

    private void add(
            String id, CaseRecord record, List<End> ends, boolean on, int winding, Complex impedance, double toRatio) {
        branches.add(network.grid().getTransformers(), GridFactory.eINSTANCE.createTransformer(), id, record, ends, on)
                .ifPresent(it -> {
                    network.setImpedance(it, impedance.re(), impedance.im());
                    it.setTapRatio(ratio(record, winding, ends.get(0)) / toRatio);
                    it.setPhaseShiftDeg(record.number("ang" + winding, 0) + 0.0);
                    branches.setRatings(it, record, "wdg" + winding);
                    if (on && controlsPower(record, winding) && record.whole("cod" + winding, 0) > 0) {
                        network.remark(
                                "These phase shifters hold a flow in PSS/E, and keep their present angle here",
                                it.getId());
                    }
                });
    }

    private static boolean controlsPower(CaseRecord record, int winding) {
        return Set.of(3, 5).contains(Math.abs(record.whole("cod" + winding, 0)));
    }

    /** CW is 1 for pu of the bus's kV, 2 for kV, and 3 for pu of the winding's own kV, where 0 means the bus's. */
    private static double ratio(CaseRecord record, int winding, End end) {
        int unit = Math.max(1, record.whole("cw", 1, 0, 3));
        double ownKv = record.number("nomv" + winding, 0);
        if (unit == 1 || unit == 3 && ownKv == 0) {
            return record.positive("windv" + winding, 1);
        }
        Double busKv = end.bus().getVoltageKv();
        if (busKv == null) {
            throw new InputException(
                    record.place(),
                    "This winding is given in kV, but bus " + end.number() + " has no base voltage. Give it one.");
        }
        return (unit == 2 ? record.positive("windv" + winding, busKv) : record.positive("windv" + winding, 1) * ownKv)
                / busKv;
    }

    /** CZ is 1 for pu of the system's base, 2 for pu of the pair's own, and 3 for the load loss in watts and |Z|. */
    private Complex impedance(CaseRecord record, String pair) {
        if (record.text("x" + pair).isEmpty()) {
            throw record.fault("x" + pair, "has no default");
        }
        int unit = Math.max(1, record.whole("cz", 1, 0, 3));
        double baseMva = network.grid().getBaseMva();
        double ownMva = unit == 1 ? baseMva : record.positive("sbase" + pair, baseMva);
        double resistance = record.number("r" + pair, 0);
        double reactance = record.number("x" + pair, 0);
        if (unit == 3) {
            resistance /= 1e6 * ownMva;
            if (Math.abs(reactance) < Math.abs(resistance)) {
                throw record.fault("x" + pair, "is less than the resistance that the load loss gives");
            }
            reactance = Math.copySign(Math.sqrt(reactance * reactance - resistance * resistance), reactance);
        }
        return new Complex(resistance, reactance).times(baseMva / ownMva);
    }

    /** The factor on the impedance at the winding's present angle or ratio. Past the table's ends it is level. */
    private Complex correction(CaseRecord record, int winding, End end, String id) {
        int number = record.whole("tab" + winding, 0);
        TreeMap<Double, Complex> table = number == 0 ? null : corrections.get(number);
        if (table == null) {
            if (number != 0) {
                network.remark(
                        "These name an impedance correction table that is not in the file, and are not corrected", id);
            }
            return new Complex(1, 0);
        }
        boolean byAngle = controlsPower(record, winding) || table.firstKey() <= 0 || table.lastKey() > 2;
        double at = Math.max(
                table.firstKey(),
                Math.min(
                        table.lastKey(),
                        byAngle ? record.number("ang" + winding, 0) + 0.0 : ratio(record, winding, end)));
        Map.Entry<Double, Complex> below = Objects.requireNonNull(table.floorEntry(at));
        Map.Entry<Double, Complex> above = Objects.requireNonNull(table.ceilingEntry(at));
        double share = below.equals(above) ? 0 : (at - below.getKey()) / (above.getKey() - below.getKey());
        Complex factor = below.getValue().times(1 - share).plus(above.getValue(), share);
        network.remark(
                "Impedance correction tables were applied at the present tap or angle",
                id + " x " + Numbers.brief(factor.re()));
        return factor;
    }
}
