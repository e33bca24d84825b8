package org.tieline.optimization;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;

/**
 * The points that are as good as a given optimum, and the choice of one among them. It works on moves away from that
 * optimum, so its program is small and the move 0 is always feasible.
 */
final class Face {
    /** A move that small, beside moves of about 1, is rounding. */
    private static final double STILL = 1e-8;

    private final double[] point;
    private final int[] moveOf;
    private final Program moves = new Program();

    /**
     * @param lower the least value of each coordinate; equal to {@code upper} for one that may not move
     * @param kept rows whose values must stay as they are
     */
    Face(double[] point, double[] lower, double[] upper, List<SparseRow> kept) {
        this.point = point;
        this.moveOf = new int[point.length];
        Arrays.setAll(moveOf, index -> lower[index] < upper[index] ? index : -1);
        Echelon echelon = new Echelon(
                point.length,
                kept.stream()
                        .map(row -> new Echelon.Equation(row.renumbered(moveOf), 0))
                        .toList());
        // A random solution of the kept rows moves every coordinate that any solution moves.
        SplittableRandom random = new SplittableRandom(1);
        double[] trial = echelon.solve(Arrays.stream(moveOf)
                .mapToDouble(index -> index < 0 ? 0 : 1 + random.nextDouble())
                .toArray());
        for (int index = 0; index < point.length; index++) {
            moveOf[index] = Math.abs(trial[index]) <= STILL
                    ? -1
                    : moves.addVariable("move " + index)
                            .bounds(Math.min(0, lower[index] - point[index]), Math.max(0, upper[index] - point[index]))
                            .index();
        }
        echelon.forEachRow((terms, pivot) -> {
            if (moveOf[pivot] >= 0) {
                moves.addConstraint("kept " + pivot, terms.renumbered(moveOf));
            }
        });
    }

    boolean canMove(int index) {
        return moveOf[index] >= 0;
    }

    boolean isPoint() {
        return moves.variables().isEmpty();
    }

    /** Lets a row's value fall and rise by no more than these amounts. */
    void limit(SparseRow row, double roomBelow, double roomAbove) {
        SparseRow terms = row.renumbered(moveOf);
        if (IntStream.range(0, terms.size()).anyMatch(entry -> Math.abs(terms.value(entry)) > STILL)) {
            moves.addConstraint("limit " + moves.constraints().size(), terms)
                    .bounds(-Math.max(0, roomBelow), Math.max(0, roomAbove));
        }
    }

    /** The point of the face that the preference likes best. */
    double[] choose(Solver solver, Preference preference) {
        // Chords need finite bounds. No optimum lies further out than all moves together can reach.
        double reach = 1;
        for (int index = 0; index < point.length; index++) {
            if (canMove(index)) {
                Variable move = moves.variables().get(moveOf[index]);
                double width = move.upper() - move.lower();
                reach += 2 * Math.abs(point[index])
                        + (Double.isFinite(width) ? width : 2 * Math.abs(preference.favourite(index)));
            }
        }
        for (int index = 0; index < point.length; index++) {
            if (canMove(index)) {
                double quadratic = preference.quadratic(index);
                Variable move = moves.variables().get(moveOf[index]);
                move.cost(preference.linear(index) + 2 * quadratic * point[index], quadratic);
                if (quadratic > 0) {
                    move.bounds(Math.max(move.lower(), -reach), Math.min(move.upper(), reach));
                }
            }
        }
        double[] best = Optimizer.solveOnce(solver, moves)
                .orElseThrow(() -> new SolverException(solver.title() + " found no choice among equal optima"))
                .values();
        return Tabulate.doubles(point.length, i -> point[i] + (canMove(i) ? best[moveOf[i]] : 0));
    }
}
