package dev.edgecache.solver.coalition;

import dev.edgecache.support.Dice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A set of owners with the best placement found for them alone. It never changes, and equals only itself. */
final class Group {
    private final List<Member> members;
    private final int[] owners;
    private final double saving;

    Group(Stream<Member> members) {
        this.members = members.sorted(Comparator.comparingInt(Member::owner)).toList();
        owners = this.members.stream().mapToInt(Member::owner).toArray();
        saving = this.members.stream().mapToDouble(Member::saving).sum();
    }

    /** Side by side, as they are. */
    static Group union(List<Group> groups) {
        return new Group(groups.stream().flatMap(group -> group.members.stream()));
    }

    List<Member> members() {
        return members;
    }

    /** Ascending. Not to be written. */
    int[] owners() {
        return owners;
    }

    int size() {
        return owners.length;
    }

    /** Negative for an outsider. */
    int indexOf(int owner) {
        return Arrays.binarySearch(owners, owner);
    }

    /** v(S), less what the members would earn with everything in the cloud. */
    double saving() {
        return saving;
    }

    /** Names the set of owners, for random numbers that do not depend on when it was valued. */
    long seed(long seed) {
        return Dice.derive(seed, Arrays.hashCode(owners));
    }

    /** Sets or clears its open candidates in a placement of the whole network. */
    void mark(boolean[] placement, boolean open) {
        for (Member member : members) {
            for (int c : member.held()) {
                placement[c] = open;
            }
        }
    }
}
