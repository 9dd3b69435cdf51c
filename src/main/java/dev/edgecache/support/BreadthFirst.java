package dev.edgecache.support;

/** Orders the vertices of a graph from a source outwards. */
public final class BreadthFirst {
    private BreadthFirst() {}

    /** Also writes each vertex's hops. Each further component starts past the last. */
    public static int[] order(int[][] links, int source, double[] hops) {
        int[] order = new int[links.length];
        boolean[] seen = new boolean[links.length];
        for (int head = 0, tail = 0, root = source; head < order.length; head++) {
            if (head == tail) {
                while (seen[root]) {
                    root = (root + 1) % order.length;
                }
                seen[root] = true;
                hops[root] = head == 0 ? 0 : hops[order[head - 1]] + 1;
                order[tail++] = root;
            }
            for (int next : links[order[head]]) {
                if (!seen[next]) {
                    seen[next] = true;
                    hops[next] = hops[order[head]] + 1;
                    order[tail++] = next;
                }
            }
        }
        return order;
    }
}
