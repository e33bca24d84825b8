package org.tieline.marketpower.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tieline.clearing.formulation.Asset;
import org.tieline.optimization.Variable;

/** By how much each offer or bid of the owner in a window lies above its cost. A store has no cost. */
public record Markups(Map<Markups.Slot, Double> addersPerMwh) {
    public static final Markups AT_COST = new Markups(Map.of());

    /** The step that stands for a store's bid to charge. */
    public static final int CHARGE = -1;

    /** A step of an asset's offer in one interval. */
    public record Slot(String assetId, boolean store, int offset, int step) {
        public static Slot of(Asset asset, int offset, int step) {
            return new Slot(asset.id(), asset.isStore(), offset, step);
        }

        public Variable in(Asset asset) {
            return step == CHARGE
                    ? asset.charges().get(offset)
                    : asset.offered().get(offset).get(step);
        }

        /** A higher bid lowers the operator's cost of charging. */
        public double sign() {
            return step == CHARGE ? -1 : 1;
        }
    }

    public static List<Slot> slots(Asset asset) {
        List<Slot> slots = new ArrayList<>();
        for (int offset = 0; offset < asset.offered().size(); offset++) {
            for (int step = asset.isStore() ? CHARGE : 0;
                    step < asset.offered().get(offset).size();
                    step++) {
                slots.add(Slot.of(asset, offset, step));
            }
        }
        return slots;
    }

    /** A step that had no offer, as when more is available than was forecast, follows the one below. */
    public double adderPerMwh(Slot slot) {
        Double known = addersPerMwh.get(slot);
        if (known != null) {
            return known;
        }
        return slot.step() > 0
                ? adderPerMwh(new Slot(slot.assetId(), slot.store(), slot.offset(), slot.step() - 1))
                : 0;
    }

    /** Turns the costs of these assets into offers. */
    public void applyTo(List<Asset> assets) {
        assets.forEach(asset -> slots(asset).forEach(slot -> slot.in(asset).addCost(slot.sign() * adderPerMwh(slot))));
    }
}
