package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.features.network.DcNetwork;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;

/** The states of the network in a program. A limit that one of them reaches gets a row in all. */
final class Flows {
    private final Program program;
    private final MonitoredFlowgates watchlist;
    private final List<DcNetwork> states = new ArrayList<>();

    Flows(Program program, PowerFlow powerFlow) {
        this.program = program;
        this.watchlist = new MonitoredFlowgates(powerFlow);
    }

    DcNetwork add(String state, List<Linear> injectionsMw) {
        DcNetwork network = new DcNetwork(
                program,
                watchlist,
                (name, mw, minMw, maxMw) -> program.addConstraint(name + state, mw, minMw, maxMw),
                injectionsMw);
        network.addWatchedLimits();
        states.add(network);
        return network;
    }

    /** Says whether a solution has reached any limit that had no row. */
    boolean addBrokenLimits(Solution solution) {
        boolean any =
                states.stream().map(state -> state.addReachedLimits(solution)).reduce(false, Boolean::logicalOr);
        states.forEach(DcNetwork::addWatchedLimits);
        return any;
    }
}
