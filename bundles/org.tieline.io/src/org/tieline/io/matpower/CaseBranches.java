package org.tieline.io.matpower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.Grids;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transformer;

/** Converts {@code mpc.branch} and {@code mpc.dcline}. Ids are L, T or DC and the number of the row. */
final class CaseBranches {
    private static final int F_BUS = 1;
    private static final int T_BUS = 2;
    private static final int BR_R = 3;
    private static final int BR_X = 4;
    private static final int RATE_A = 6;
    private static final int RATE_B = 7;
    private static final int RATE_C = 8;
    private static final int TAP = 9;
    private static final int SHIFT = 10;
    private static final int BR_STATUS = 11;
    private static final int ANGMIN = 12;
    private static final int ANGMAX = 13;
    private static final int DC_STATUS = 3;
    private static final int DC_PMIN = 10;
    private static final int DC_PMAX = 11;
    private static final int DC_LOSS0 = 16;
    private static final int DC_LOSS1 = 17;
    private static final double FULL_TURN_DEG = 360;

    private CaseBranches() {}

    static void convert(CaseFile file, CaseBuses buses, ModelDraft draft) {
        List<CaseRow> rows = file.requiredRows("branch");
        for (int index = 0; index < rows.size(); index++) {
            CaseRow row = rows.get(index);
            AcBranch branch = create(row, index + 1, draft);
            connect(branch, row, BR_STATUS, buses);
            branch.setReactancePu(row.get(BR_X));
            branch.setResistancePu(row.get(BR_R));
            branch.setEmergencyRatingMw(row.get(RATE_C) == 0 ? null : finite(row.get(RATE_C)));
            branch.setRatingMw(row.get(RATE_A) == 0 ? null : finite(row.get(RATE_A)));
            // Two zeros mean no limit; one zero is a limit.
            if (row.anyNonZero(ANGMIN, ANGMAX)) {
                branch.setMinAngleDeg(row.get(ANGMIN) > -FULL_TURN_DEG ? Double.valueOf(row.get(ANGMIN)) : null);
                branch.setMaxAngleDeg(row.get(ANGMAX) < FULL_TURN_DEG ? Double.valueOf(row.get(ANGMAX)) : null);
            }
        }
        long unlimited = rows.stream().filter(row -> row.get(RATE_A) == 0).count();
        if (unlimited > 0) {
            draft.note("RATE_A is 0, which means no limit, on " + Wording.count(unlimited, "branch") + ".");
        }
        if (unlimited < rows.size()) {
            draft.note("RATE_A, in MVA, is taken as the limit in MW, and RATE_C as that after an outage.");
        }
        if (rows.stream().anyMatch(row -> row.anyNonZero(RATE_B, RATE_B))) {
            draft.note("Dropped: the short-term rating RATE_B.");
        }
        noteAngleLimits(draft);
        convertLinks(file.rows("dcline"), buses, draft);
    }

    /** Results state a limit in MW, which would otherwise be a number that is nowhere in the file. */
    private static void noteAngleLimits(ModelDraft draft) {
        List<String> tighter = new ArrayList<>();
        for (Branch each : Grids.branches(draft.grid())) {
            if (each instanceof AcBranch branch && branch.isInService() && branch.getRatingMw() != null) {
                double tap = branch instanceof Transformer transformer ? transformer.getTapRatio() : 1;
                double shiftDeg = branch instanceof Transformer transformer ? transformer.getPhaseShiftDeg() : 0;
                ToDoubleFunction<Double> flowMw = deg -> Math.abs(
                        draft.grid().getBaseMva() * Math.toRadians(deg - shiftDeg) / (branch.getReactancePu() * tap));
                Stream.of(branch.getMaxAngleDeg(), branch.getMinAngleDeg())
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingDouble(flowMw))
                        .filter(deg -> flowMw.applyAsDouble(deg) < branch.getRatingMw())
                        .ifPresent(deg -> tighter.add(branch.getId() + ": " + Numbers.brief(deg) + " degrees, "
                                + Numbers.brief(flowMw.applyAsDouble(deg)) + " MW"));
            }
        }
        if (!tighter.isEmpty()) {
            draft.note("On these branches the angle limit (ANGMIN or ANGMAX) binds before the rating: "
                    + Wording.list(tighter) + ".");
        }
    }

    private static AcBranch create(CaseRow row, int number, ModelDraft draft) {
        if (row.get(TAP) == 0 && row.get(SHIFT) == 0) {
            return draft.add(draft.grid().getLines(), GridFactory.eINSTANCE.createLine(), "L" + number, row.place());
        }
        Transformer transformer = draft.add(
                draft.grid().getTransformers(), GridFactory.eINSTANCE.createTransformer(), "T" + number, row.place());
        transformer.setTapRatio(row.get(TAP) == 0 ? 1 : row.get(TAP));
        transformer.setPhaseShiftDeg(row.get(SHIFT));
        return transformer;
    }

    private static void convertLinks(List<CaseRow> rows, CaseBuses buses, ModelDraft draft) {
        for (int index = 0; index < rows.size(); index++) {
            CaseRow row = rows.get(index);
            Link link = draft.add(
                    draft.grid().getLinks(), GridFactory.eINSTANCE.createLink(), "DC" + (index + 1), row.place());
            connect(link, row, DC_STATUS, buses);
            link.setMinMw(finite(row.get(DC_PMIN)));
            link.setMaxMw(finite(row.get(DC_PMAX)));
        }
        if (!rows.isEmpty()) {
            draft.note("mpc.dcline became " + Wording.count(rows.size(), "controllable link")
                    + ". MATPOWER itself ignores that table unless toggle_dcline is on.");
        }
        if (rows.stream().anyMatch(row -> row.anyNonZero(DC_LOSS0, DC_LOSS1))) {
            draft.note("Dropped: the losses of DC lines.");
        }
    }

    private static void connect(Branch branch, CaseRow row, int statusColumn, CaseBuses buses) {
        branch.setFrom(buses.at(row, F_BUS));
        branch.setTo(buses.at(row, T_BUS));
        branch.setInService(
                row.get(statusColumn) != 0 && buses.isLive(branch.getFrom()) && buses.isLive(branch.getTo()));
    }

    private static @Nullable Double finite(double limit) {
        return Double.isFinite(limit) ? Double.valueOf(limit) : null;
    }
}
