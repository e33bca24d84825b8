package org.tieline.io.matpower;

import java.util.List;
import java.util.Set;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.io.NetworkDraft;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;

/** Converts {@code mpc.gen}. Ids are G and the number of the row. */
final class CaseGenerators {
    private static final int GEN_BUS = 1;
    private static final int GEN_STATUS = 8;
    private static final int PMAX = 9;
    private static final int PMIN = 10;
    private static final int PC1 = 11;
    private static final int APF = 21;
    private static final Set<String> RENEWABLE_FUELS = Set.of("wind", "solar");

    private CaseGenerators() {}

    static void convert(CaseFile file, CaseBuses buses, ModelDraft draft) {
        List<CaseRow> rows = file.requiredRows("gen");
        List<String> fuels = file.textsByRow("genfuel", rows.size());
        for (int index = 0; index < rows.size(); index++) {
            CaseRow row = rows.get(index);
            Generator generator = draft.add(
                    draft.grid().getGenerators(),
                    GridFactory.eINSTANCE.createGenerator(),
                    "G" + (index + 1),
                    row.place());
            generator.setBus(buses.at(row, GEN_BUS));
            generator.setInService(row.get(GEN_STATUS) > 0 && buses.isLive(generator.getBus()));
            generator.setMaxMw(row.get(PMAX));
            generator.setMinMw(row.get(PMIN));
            if (!fuels.isEmpty()) {
                generator.setFuel(fuels.get(index).isEmpty() ? null : fuels.get(index));
                generator.setRenewable(RENEWABLE_FUELS.contains(fuels.get(index)));
            }
        }
        standInForInfinity(draft);
        if (rows.stream().anyMatch(row -> row.anyNonZero(PC1, APF))) {
            draft.note("Dropped: the ramp rates, capability curves and participation factors of generators.");
        }
        draft.note("The format has no emission rates, so CO2 is not known.");
        new CaseCosts(draft).convert(file.rows("gencost"), draft.grid().getGenerators());
    }

    /** A unit without a floor may take what all others give, and one without a capacity may give what all take. */
    private static void standInForInfinity(ModelDraft draft) {
        List<Generator> units = draft.grid().getGenerators();
        double supplyMw = units.stream()
                        .mapToDouble(Generator::getMaxMw)
                        .filter(it -> it > 0 && Double.isFinite(it))
                        .sum()
                + draft.grid().getLoads().stream()
                        .mapToDouble(it -> Math.max(0, -it.getMw()))
                        .sum();
        List<Generator> bottomless = units.stream()
                .filter(it -> it.getMinMw() == Double.NEGATIVE_INFINITY)
                .toList();
        bottomless.forEach(it -> it.setMinMw(0.0 - supplyMw));
        if (!bottomless.isEmpty()) {
            draft.note("PMIN is -Inf for "
                    + Wording.list(bottomless.stream().map(Generator::getId).toList())
                    + ", so each may take the whole supply of " + Numbers.brief(supplyMw) + " MW. Set min_mw.");
        }
        NetworkDraft.standInForCapacity(
                units.stream()
                        .filter(it -> it.getMaxMw() == Double.POSITIVE_INFINITY)
                        .toList(),
                draft);
    }
}
