package org.tieline.clearing.regions;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.base.Tabulate;

/**
 * Where the free pieces of a region leave its duals open, as on twin circuits, this picks the shadow prices with the
 * least sum of squares, like {@code UniqueDuals}.
 */
final class LeastShadows {
    private static final double ROUNDING = 1e-7;

    /** Pairs of a move of the duals that changes no free piece's earnings, and how much of it to take. */
    private final double[][] moves;

    private final double[][] amounts;
    private final boolean settlesPrices;

    LeastShadows(BindingRows rows, int[] free, IdleIslands idle) {
        double[][] columns = IntStream.of(free).mapToObj(rows::column).toArray(double[][]::new);
        double[][] inverse = DenseAlgebra.inverseTransposed(columns, 1);
        this.moves = IntStream.range(0, rows.count())
                .filter(row -> row >= rows.islandCount() || !idle.has(row))
                .mapToObj(row ->
                        DenseAlgebra.outside(Tabulate.doubles(rows.count(), it -> it == row ? 1 : 0), columns, inverse))
                .filter(move -> MathArrays.safeNorm(move) > ROUNDING)
                .toArray(double[][]::new);
        this.amounts = DenseAlgebra.inverseTransposed(
                Stream.of(moves)
                        .map(move -> Tabulate.doubles(move.length, row -> row < rows.islandCount() ? 0 : move[row]))
                        .toArray(double[][]::new),
                1);
        // If the choice undoes every move, no price is left open.
        this.settlesPrices = Stream.of(moves).map(double[]::clone).allMatch(move -> {
            apply(move);
            return MathArrays.safeNorm(move) <= ROUNDING;
        });
    }

    boolean settlesPrices() {
        return settlesPrices;
    }

    void apply(double[] duals) {
        double[] before = duals.clone();
        for (int at = 0; at < moves.length; at++) {
            DenseAlgebra.addTo(duals, -DenseAlgebra.dot(amounts[at], before), moves[at]);
        }
    }
}
