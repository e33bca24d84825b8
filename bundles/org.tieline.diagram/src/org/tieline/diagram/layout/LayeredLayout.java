package org.tieline.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;

/** Bars in rows, with few crossings, by ELK's layered algorithm. */
final class LayeredLayout {
    private static final double NODE_HEIGHT = 160;

    static {
        // ELK finds its algorithms through the class path, which OSGi hides from it.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    static synchronized Map<Integer, Position> of(Topology grid) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, Double.valueOf(40));
        List<ElkNode> nodes = new ArrayList<>();
        for (double width : grid.widths) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(width, NODE_HEIGHT);
            nodes.add(node);
        }
        // Lines have no direction. Pointing them away from the busiest bus keeps the rows few.
        int[] hops = grid.unvisited();
        for (int[] island : grid.islands()) {
            int hub = Arrays.stream(island)
                    .reduce((a, b) -> grid.neighbours[b].length > grid.neighbours[a].length ? b : a)
                    .orElseThrow();
            grid.search(hub, hops);
        }
        for (int bus = 0; bus < grid.size(); bus++) {
            for (int other : grid.neighbours[bus]) {
                if (hops[bus] < hops[other]) {
                    ElkGraphUtil.createSimpleEdge(nodes.get(bus), nodes.get(other));
                }
            }
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        Map<Integer, Position> centres = new TreeMap<>();
        for (ElkNode node : nodes) {
            centres.put(
                    centres.size(),
                    new Position(node.getX() + node.getWidth() / 2, node.getY() + NODE_HEIGHT / 2).snapped(Sizes.SNAP));
        }
        return centres;
    }
}
