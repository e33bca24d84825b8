package org.tieline.diagram.scene;

import java.util.List;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Zone;

/** The shape of one element. */
public sealed interface Figure {
    Element element();

    /** Holds the shape and its labels. */
    Box bounds();

    /** A bus bar. */
    record Bar(Bus element, Position centre, double halfWidth) implements Figure {
        private static final double PRICE_ROOM = 60;

        public Box bar() {
            return Box.around(centre, halfWidth, 3.5);
        }

        @Override
        public Box bounds() {
            double name = Sizes.textWidth(Sizes.label(element), Sizes.BUS_TEXT) + 12;
            return new Box(
                    centre.x() - halfWidth - name,
                    centre.y() - 10,
                    centre.x() + halfWidth + PRICE_ROOM,
                    centre.y() + 10);
        }
    }

    /**
     * A generator, load or store.
     *
     * @param lead from the bar to the symbol's centre
     * @param outward -1 above the bar and 1 below it
     */
    record Device(Participant element, Position centre, List<Position> lead, int outward) implements Figure {
        @Override
        public Box bounds() {
            double half = Sizes.slotWidth(element) / 2 - 4;
            return Box.of(
                    centre.plus(-half, -outward * Sizes.SYMBOL_RADIUS),
                    centre.plus(half, outward * Sizes.SYMBOL_REACH));
        }
    }

    /**
     * A line, transformer or link.
     *
     * @param route from the {@code from} bar to the {@code to} bar
     * @param direct the route from afar, where buses are dots
     * @param lane how many steps it lies to the side of that, so that parallel circuits stay apart
     */
    record Wire(Branch element, List<Position> route, List<Position> direct, double lane, Box bounds)
            implements Figure {
        /** The index of the point that starts the longest stretch, which carries the symbol and the labels. */
        public int longestStretch() {
            int longest = 0;
            for (int i = 1; i + 1 < route.size(); i++) {
                if (route.get(i).distanceTo(route.get(i + 1))
                        > route.get(longest).distanceTo(route.get(longest + 1))) {
                    longest = i;
                }
            }
            return longest;
        }

        public Position middle() {
            int stretch = longestStretch();
            return route.get(stretch).towards(route.get(stretch + 1), 0.5);
        }
    }

    /**
     * A zone.
     *
     * @param patches one outline round all its buses, or one for each where that would take in buses of other zones
     * @param caption where its name stands
     */
    record Area(Zone element, List<List<Position>> patches, Position caption, int number, Box bounds)
            implements Figure {}
}
