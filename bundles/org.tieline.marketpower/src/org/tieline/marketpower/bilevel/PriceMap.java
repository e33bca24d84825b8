package org.tieline.marketpower.bilevel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Variable;

/**
 * Every way in which the rest of the market can price the owner's injections in one interval. The market's least cost
 * is convex and piecewise linear in them: each piece has one set of prices, and where pieces meet any mix of theirs
 * holds. That is all that is left of its optimality conditions once its dispatch is taken out.
 *
 * @param cornersMw the injections, by port, at which pieces meet
 */
record PriceMap(List<double[]> cornersMw, List<PriceMap.Piece> pieces) {
    /**
     * One set of prices, by port, and the corners at which it holds.
     *
     * @param rentPerH what the owner's passive generators earn above the cost of their offered steps
     * @param open whether it lies beyond what the market can take, and only stands for a price without limit
     */
    record Piece(double[] pricesPerMwh, double rentPerH, boolean open, List<Integer> corners) {}

    /** A corner at the prices of a piece. The owner's earnings are linear between neighbours. */
    private record Point(int corner, int piece, double[] mw, double[] pricesPerMwh, double paymentPerH) {}

    /** The injections and prices by port, the payment and the rent, as expressions. */
    record Choice(List<Linear> mw, List<Linear> pricesPerMwh, Linear paymentPerH, Linear rentPerH) {}

    /** Whether the owner would be paid a price without limit, so that only its own offer sets one. */
    boolean isPivotal() {
        return points().stream()
                .anyMatch(point -> pieces.get(point.piece()).open()
                        && point.paymentPerH() + pieces.get(point.piece()).rentPerH() > 0);
    }

    private List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            for (int corner : piece.corners()) {
                double[] mw = cornersMw.get(corner);
                double paidPerH = Aggregate.sum(mw.length, port -> mw[port] * piece.pricesPerMwh()[port]);
                points.add(new Point(corner, index, mw, piece.pricesPerMwh(), paidPerH));
            }
        }
        return points;
    }

    /** Both forms relax to the convex hull of the points, which is what keeps the search short. */
    Choice addTo(Program master, int portCount) {
        List<Point> points = points();
        List<Linear> weights = portCount == 1 ? alongStaircase(master, points) : withinFace(master, points);
        Function<ToDoubleFunction<Point>, Linear> mix = value -> {
            Linear.Sum sum = new Linear.Sum();
            IntStream.range(0, points.size())
                    .forEach(index -> sum.add(value.applyAsDouble(points.get(index)), weights.get(index)));
            return sum.toLinear();
        };
        return new Choice(
                Tabulate.list(portCount, port -> mix.apply(point -> point.mw()[port])),
                Tabulate.list(portCount, port -> mix.apply(point -> point.pricesPerMwh()[port])),
                mix.apply(Point::paymentPerH),
                mix.apply(point -> pieces.get(point.piece()).rentPerH()));
    }

    /** With one port the points form a falling staircase, each leg of which begins only when the one before is done. */
    private static List<Linear> alongStaircase(Program master, List<Point> points) {
        points.sort(Comparator.<Point>comparingDouble(point -> point.mw()[0])
                .thenComparingDouble(point -> -point.pricesPerMwh()[0]));
        List<Linear> weights = new ArrayList<>();
        Linear before = Linear.ONE;
        for (int leg = 1; leg < points.size(); leg++) {
            Linear done = Linear.of(master.addVariable("leg").bounds(0, 1));
            if (leg > 1) {
                Linear begun = Linear.of(master.addVariable("leg").binary());
                master.requireAtMost("leg", done, begun);
                master.requireAtMost("leg", begun, before);
            }
            weights.add(before.minus(done));
            before = done;
        }
        weights.add(before);
        return weights;
    }

    /** A piece has weight only if all the weight lies on its corners. */
    private List<Linear> withinFace(Program master, List<Point> points) {
        List<Variable> weights = points.stream()
                .map(point -> master.addVariable("point").bounds(0, 1))
                .toList();
        master.addConstraint("points", Linear.sum(weights), 1, 1);
        Function<Predicate<Point>, Linear> total = chosen -> Linear.sum(IntStream.range(0, points.size())
                .filter(index -> chosen.test(points.get(index)))
                .mapToObj(weights::get)
                .toList());
        IntStream.range(0, pieces.size()).forEach(piece -> {
            Linear holds = Linear.of(master.addVariable("piece").binary());
            master.requireAtMost("piece", total.apply(point -> point.piece() == piece), holds);
            master.requireAtMost(
                    "piece",
                    holds,
                    total.apply(point -> pieces.get(piece).corners().contains(point.corner())));
        });
        return weights.stream().map(Linear::of).toList();
    }
}
