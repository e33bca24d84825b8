package org.tieline.grid.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;

/**
 * A network as it is in an interval.
 *
 * @param powerFlow shared by all states with the same branches in service, as {@code security} is
 * @param security the outages that flows must withstand, if any
 */
public record NetworkState(Network network, PowerFlow powerFlow, Optional<Contingencies> security) {

    /** @throws SingularNetworkException if the flows are not defined */
    public static NetworkState of(Network network, boolean secure) {
        PowerFlow powerFlow = new PowerFlow(network);
        return new NetworkState(
                network, powerFlow, secure ? Optional.of(new Contingencies(network, powerFlow)) : Optional.empty());
    }

    /** For each circuit, the outage that takes it furthest past its emergency rating less a margin, if any does. */
    public List<Flowgate> insecure(double[] flowsMw, double marginMw, Predicate<Flowgate> isNew) {
        return security.map(it -> it.reached(network.circuits(), flowsMw, marginMw, isNew))
                .orElse(List.of());
    }

    /** A flowgate of another state of this network, with the limits and weights that it has here, if it holds. */
    public Optional<Flowgate> restated(Flowgate gate) {
        int first = gate.isOfBranch() ? gate.terms().get(0).connection() : Integer.MAX_VALUE;
        if (first >= network.circuits().size()) {
            return network.gates().stream()
                    .filter(it -> it.kind() == gate.kind() && it.id().equals(gate.id()))
                    .findFirst();
        }
        Circuit circuit = network.circuits().get(first);
        if (!circuit.isInService()) {
            return Optional.empty();
        }
        return gate.kind() == Flowgate.Kind.LINE
                ? Optional.of(Flowgate.of(circuit, first, 0))
                : security.flatMap(
                        it -> it.gate(circuit, first, gate.terms().get(1).connection()));
    }
}
