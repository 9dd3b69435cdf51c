package dev.edgecache.solver.coalition;

import java.util.List;

/** The paper's preference between partitions: no owner loses, and the total rises. */
record ParetoOrder(Standalone standalone, Division division) {
    boolean prefers(List<Group> after, List<Group> before) {
        return saving(after) - saving(before) > standalone.epsilon()
                && after.stream().allMatch(group -> nobodyLoses(group, before));
    }

    /** Whether those of the group's members who were in one of the earlier groups are as well off in it. */
    boolean nobodyLoses(Group group, List<Group> before) {
        double[] shares = shares(group);
        for (Group earlier : before) {
            double[] earlierShares = shares(earlier);
            for (int i = 0; i < earlier.size(); i++) {
                int place = group.indexOf(earlier.owners()[i]);
                // Measured against 0 too, so that tolerated losses cannot pile up and take an owner below a(o).
                if (place >= 0 && shares[place] < Math.max(0, earlierShares[i]) - standalone.tolerance()) {
                    return false;
                }
            }
        }
        return true;
    }

    double[] shares(Group group) {
        return division.shares(group.owners(), standalone.gains(group));
    }

    static double saving(List<Group> groups) {
        return groups.stream().mapToDouble(Group::saving).sum();
    }
}
