package dev.edgecache.solver.coalition;

import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.support.Buckets;
import java.util.Arrays;
import java.util.BitSet;

/** Where two groups meet: the stations in reach of users who reach both. A merge or a split changes nothing else. */
final class Boundary {
    private final Network network;
    private final BitSet members;
    private final BitSet stations = new BitSet();

    /** Only stations of {@code kept} are taken, which is one of the two groups or their union. */
    Boundary(Network network, Owners owners, Group kept, Group one, Group other) {
        this.network = network;
        members = bits(kept);
        Group smaller = one.size() <= other.size() ? one : other;
        BitSet near = bits(smaller);
        BitSet far = bits(one.size() <= other.size() ? other : one);
        Buckets users = network.usersInReach();
        var seen = new BitSet();
        for (int owner : smaller.owners()) {
            for (int n : owners.stations(owner)) {
                for (int i = users.start(n); i < users.end(n); i++) {
                    if (!seen.get(users.at(i))) {
                        seen.set(users.at(i));
                        addIfOnBoundary(network.terminal(users.at(i)), near, far);
                    }
                }
            }
        }
    }

    private static BitSet bits(Group group) {
        var bits = new BitSet();
        Arrays.stream(group.owners()).forEach(bits::set);
        return bits;
    }

    private void addIfOnBoundary(Terminal user, BitSet near, BitSet far) {
        int home = network.ownerOf(user.home());
        boolean onBoundary = far.get(home);
        for (int rank = 0; rank < user.reach() && !onBoundary && near.get(home); rank++) {
            onBoundary = far.get(network.ownerOf(user.station(rank)));
        }
        for (int rank = 0; rank < user.reach() && onBoundary; rank++) {
            if (members.get(network.ownerOf(user.station(rank)))) {
                stations.set(user.station(rank));
            }
        }
    }

    BitSet members() {
        return members;
    }

    int[] stations() {
        return stations.stream().toArray();
    }

    /** Those whose utility these stations bear on. */
    BitSet affectedOwners() {
        var affected = new BitSet();
        Buckets users = network.usersInReach();
        stations.stream().forEach(n -> {
            affected.set(network.ownerOf(n));
            for (int i = users.start(n); i < users.end(n); i++) {
                affected.set(network.ownerOf(network.terminal(users.at(i)).home()));
            }
        });
        return affected;
    }
}
