package org.tieline.optimization;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plain depth-first search over checked relaxations, for ojAlgo, whose own integer search cannot be trusted. */
public final class BranchAndBound {
    private final Program program;
    private final List<Variable> binaries;
    private final Deque<Node> open = new ArrayDeque<>();
    private SearchResult best;
    /** The least bound of the nodes that were dropped for being within the gap. */
    private double droppedBound = Double.POSITIVE_INFINITY;

    private BranchAndBound(Program original, Optional<double[]> start) {
        this.program = original.copy();
        this.binaries = program.variables().stream()
                .filter(variable -> variable.isInteger() && !variable.isFixed())
                .toList();
        this.best = start.map(values -> SearchResult.found(program, values)).orElse(SearchResult.NOTHING);
        open.push(new Node(Map.of(), Double.NEGATIVE_INFINITY));
    }

    public static SearchResult search(Program program, SearchLimits limits, Optional<double[]> start) {
        BranchAndBound search = new BranchAndBound(program, start);
        try (Optimizer optimizer = new Optimizer(Solver.OJALGO)) {
            for (int nodes = 0; !search.open.isEmpty() && nodes < limits.nodes() && !limits.isOver(); nodes++) {
                search.visit(search.open.pop(), optimizer, limits.gap());
            }
        }
        double bound = search.open.stream().mapToDouble(Node::bound).reduce(search.droppedBound, Math::min);
        return search.best.merge(SearchResult.bounded(Math.min(bound, search.best.cost())));
    }

    private void visit(Node node, Optimizer optimizer, double gap) {
        if (drops(node.bound(), gap)) {
            return;
        }
        binaries.forEach(variable -> variable.bounds(0, 1));
        node.fixed().forEach((variable, value) -> variable.bounds(value, value));
        Optional<double[]> relaxed = optimizer.solve(program).map(Solution::values);
        if (relaxed.isEmpty() || drops(program.objective(relaxed.get()), gap)) {
            return;
        }
        double[] values = relaxed.get();
        Variable branch = Collections.max(
                binaries,
                Comparator.comparingDouble(it -> Math.abs(values[it.index()] - Math.rint(values[it.index()]))));
        if (branch.isWhole(values)) {
            best = best.merge(SearchResult.found(program, values));
            return;
        }
        double nearer = Math.rint(values[branch.index()]);
        for (double value : new double[] {1 - nearer, nearer}) {
            Map<Variable, Double> fixed = new HashMap<>(node.fixed());
            fixed.put(branch, value);
            open.push(new Node(fixed, program.objective(values)));
        }
    }

    private boolean drops(double bound, double gap) {
        boolean closeEnough = SearchResult.gap(best.cost(), bound) <= gap;
        droppedBound = closeEnough ? Math.min(droppedBound, bound) : droppedBound;
        return closeEnough;
    }

    private record Node(Map<Variable, Double> fixed, double bound) {}
}
