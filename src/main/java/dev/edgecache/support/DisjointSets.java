package dev.edgecache.support;

import java.util.stream.IntStream;

/** Union-find over the numbers from 0. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    /** The smallest number in the same set. */
    public int find(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    public void join(int a, int b) {
        int rootA = find(a);
        int rootB = find(b);
        parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    }
}
