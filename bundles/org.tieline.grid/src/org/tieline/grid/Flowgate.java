package org.tieline.grid;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A weighted sum of flows that is limited, or charged for.
 *
 * @param id the branch, transfer or zone that it stands for
 * @param outage the branch or the listed contingency after whose loss it holds; empty text for the intact network
 * @param hurdlePerMwh a charge on its flow in either direction
 */
public record Flowgate(
        Kind kind, String id, String outage, List<Term> terms, double minMw, double maxMw, double hurdlePerMwh) {
    /** What a flowgate stands for. */
    public enum Kind {
        LINE,
        CONTINGENCY,
        TRANSFER,
        ZONE,
        /** The imports of a reserve zone, whose unused capacity counts as reserve. */
        RESERVE,
        /** The flows in a {@link SumLimit}. */
        LIMIT,
        LOSSES
    }

    /** A connection by its index, and its weight. */
    public record Term(int connection, double weight) {}

    public static Flowgate of(Connection branch, int index, double hurdlePerMwh) {
        return new Flowgate(
                Kind.LINE, branch.id(), "", List.of(new Term(index, 1)), branch.minMw(), branch.maxMw(), hurdlePerMwh);
    }

    /** @param terms the circuit's own comes first */
    public static Flowgate afterLoss(Circuit circuit, String outage, List<Term> terms) {
        return new Flowgate(
                Kind.CONTINGENCY, circuit.id(), outage, terms, -circuit.emergencyMw(), circuit.emergencyMw(), 0);
    }

    public double flowMw(double[] flowsMw) {
        return flowMw(connection -> flowsMw[connection]);
    }

    public double flowMw(IntToDoubleFunction flowsMw) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.weight() * flowsMw.applyAsDouble(term.connection());
        }
        return sum;
    }

    /** By how much a flow is past the nearer limit; negative within the limits. */
    public double excessMw(double flowMw) {
        return Math.max(flowMw - maxMw, minMw - flowMw);
    }

    /** Adds its weights, times a factor, to an array by connection. */
    public void addTo(double[] byConnection, double factor) {
        terms.forEach(term -> byConnection[term.connection()] += factor * term.weight());
    }

    /** For messages: "line 'A' after the loss of 'B'". */
    public String describe() {
        String quoted = "'" + id + "'";
        return switch (kind) {
            case LINE -> "line " + quoted;
            case CONTINGENCY -> "line " + quoted + " after the loss of '" + outage + "'";
            case TRANSFER -> "transfer " + quoted;
            case ZONE -> "the net import of zone " + quoted;
            case RESERVE -> "the imports for reserve requirement " + quoted;
            case LIMIT -> "limit " + quoted;
            case LOSSES -> "losses";
        };
    }

    /** Whether it is a limit of the branch with its id. */
    public boolean isOfBranch() {
        return kind == Kind.LINE || kind == Kind.CONTINGENCY;
    }

    Flowgate withLimitsTimes(double factor) {
        return new Flowgate(kind, id, outage, terms, factor * minMw, factor * maxMw, hurdlePerMwh);
    }
}
