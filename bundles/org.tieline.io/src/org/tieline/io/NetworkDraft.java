package org.tieline.io;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;

/** What the importers of power flow cases share: their ids, and the stand-ins for what such a case leaves open. */
public final class NetworkDraft {

    /** Stands in for none. Against a usual 0.01 to 0.1 pu it moves flows by a thousandth at most. */
    private static final double LEAST_REACTANCE_PU = 1e-5;

    private static final double NO_LIMIT_MW = 1e6;

    private final ModelDraft draft;
    private final Map<List<?>, Map<String, Integer>> ids = new IdentityHashMap<>();
    private final Map<String, Integer> branchIds = new HashMap<>();
    private final List<Generator> unbounded = new ArrayList<>();
    private final Map<String, Remark> remarks = new LinkedHashMap<>();

    private record Remark(List<String> ids, DoubleSummaryStatistics mw) {}

    public NetworkDraft(ModelDraft draft) {
        this.draft = draft;
        draft.note("The format has no costs, so every generator costs nothing. Prices, costs and the"
                + " dispatch mean nothing until you add costs.");
    }

    public Grid grid() {
        return draft.grid();
    }

    /** Ids that are equal, or differ only in the padding of fixed columns, are told apart by a number. */
    public <@NonNull T extends Element> T add(
            List<? super T> list, T element, String wanted, String name, Place place) {
        Map<String, Integer> taken =
                element instanceof Branch ? branchIds : ids.computeIfAbsent(list, it -> new HashMap<>());
        String plain = wanted.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        String id = plain;
        while (id.isEmpty() || taken.putIfAbsent(id, 1) != null) {
            id = plain + "#" + taken.merge(plain, 2, (copies, first) -> copies + 1);
        }
        if (!id.equals(plain)) {
            remark("These share an id with another element, and were kept beside it", id);
        }
        element.setName(name.isBlank() || name.strip().equals(id) ? null : name.strip());
        return draft.add(list, element, id, place);
    }

    public Load addLoad(String id, Bus bus, double mw, boolean inService, Place place) {
        Load load = add(grid().getLoads(), GridFactory.eINSTANCE.createLoad(), id, "", place);
        load.setBus(bus);
        load.setMw(mw + 0.0);
        load.setInService(inService);
        return load;
    }

    public void setImpedance(AcBranch branch, double resistancePu, double reactancePu) {
        boolean shorted = Math.abs(reactancePu) < LEAST_REACTANCE_PU / 1000;
        if (shorted) {
            remark(
                    "These branches have no reactance, and were given " + Numbers.exact(LEAST_REACTANCE_PU) + " pu",
                    branch.getId());
        }
        branch.setReactancePu(shorted ? LEAST_REACTANCE_PU : reactancePu);
        branch.setResistancePu(resistancePu + 0.0);
    }

    /** The formats write 0, or a huge number, for no limit. */
    public static @Nullable Double limit(double mw) {
        return mw > 0 && mw < NO_LIMIT_MW ? Double.valueOf(mw) : null;
    }

    public void setRange(Generator generator, double minMw, double maxMw) {
        if (isGiven(maxMw)) {
            generator.setMaxMw(maxMw + 0.0);
        } else {
            unbounded.add(generator);
        }
        generator.setMinMw(isGiven(minMw) ? minMw + 0.0 : 0);
    }

    /** The formats write 9999, 99999 or the largest number there is for a limit that they lack. */
    private static boolean isGiven(double limitMw) {
        return Math.floor(Math.abs(limitMw)) != 9999 && Math.abs(limitMw) < 99_999;
    }

    /** Adds an element to the note that starts with these words. */
    public void remark(String words, String id) {
        remarks.computeIfAbsent(words, it -> new Remark(new ArrayList<>(), new DoubleSummaryStatistics()))
                .ids()
                .add(id);
    }

    /** The same for a note that gives the sum of some power. An element without any is left out of it. */
    public void remark(String words, String id, double mw) {
        if (mw != 0 && !Double.isNaN(mw)) {
            remark(words, id);
            Objects.requireNonNull(remarks.get(words)).mw().accept(mw);
        }
    }

    /** Sets the stand-ins, and writes the notes. */
    public void finish() {
        remarks.forEach((words, remark) -> draft.note(words
                + (remark.mw().getCount() > 0 ? " (" + Numbers.brief(remark.mw().getSum()) + " MW in all)" : "") + ": "
                + Wording.list(remark.ids()) + "."));
        long unlimited = Grids.branches(grid()).stream()
                .filter(it -> it.getRatingMw() == null)
                .count();
        if (unlimited > 0) {
            draft.note("The file gives no limit for " + Wording.count(unlimited, "branch") + ", so none applies.");
        }
        standInForCapacity(unbounded, draft);
    }

    /** Gives each of these generators enough to serve everything alone. */
    public static void standInForCapacity(List<Generator> unbounded, ModelDraft draft) {
        double demandMw = Math.ceil(draft.grid().getLoads().stream()
                        .mapToDouble(it -> Math.max(0, it.getMw()))
                        .sum()
                + draft.grid().getGenerators().stream()
                        .mapToDouble(it -> Math.max(0, -it.getMinMw()))
                        .sum());
        unbounded.forEach(it ->
                it.setMaxMw(Math.max(demandMw, Math.max(it.getMinMw(), Grids.orElse(it.getInitialMw(), 0)))));
        if (!unbounded.isEmpty()) {
            draft.note("The file gives no capacity for "
                    + Wording.list(unbounded.stream().map(Generator::getId).toList())
                    + ", so each may produce the whole demand of " + Numbers.brief(demandMw) + " MW. Set max_mw.");
        }
    }
}
