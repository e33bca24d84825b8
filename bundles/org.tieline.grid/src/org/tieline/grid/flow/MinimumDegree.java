package org.tieline.grid.flow;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Orders buses for factorisation: always the one with the fewest neighbours left (Tinney's second scheme). On 10,000
 * buses ojAlgo's own ordering makes the factorisation over a hundred times slower.
 */
final class MinimumDegree {
    private MinimumDegree() {}

    /** Takes each node's neighbours, sorted, and uses the lists up. Returns the nodes in order of elimination. */
    static int[] order(int[][] neighbours) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int node = 0; node < neighbours.length; node++) {
            queue.add(key(neighbours, node));
        }
        int[] order = new int[neighbours.length];
        boolean[] done = new boolean[neighbours.length];
        for (int next = 0; next < order.length; ) {
            long key = queue.remove();
            int node = (int) key;
            // Entries are not removed when a degree changes, so stale ones are skipped here.
            if (!done[node] && key == key(neighbours, node)) {
                done[node] = true;
                order[next++] = node;
                for (int other : neighbours[node]) {
                    neighbours[other] = union(neighbours[other], neighbours[node], node, other);
                    queue.add(key(neighbours, other));
                }
            }
        }
        return order;
    }

    private static long key(int[][] neighbours, int node) {
        return (long) neighbours[node].length << Integer.SIZE | node;
    }

    private static int[] union(int[] first, int[] second, int without, int andWithout) {
        int[] merged = new int[first.length + second.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < first.length || j < second.length) {
            int node = j == second.length || i < first.length && first[i] <= second[j] ? first[i++] : second[j++];
            if (node != without && node != andWithout && (size == 0 || merged[size - 1] != node)) {
                merged[size++] = node;
            }
        }
        return Arrays.copyOf(merged, size);
    }
}
