package dev.edgecache.benchmark.peers;

import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The stations that one demand would take, in its order, as far as a peer decides on them.
 *
 * @param fallback the saving if none of them caches the service: that at a station that pins it, or 0 in the cloud
 */
record Choices(int service, List<Choice> choices, double fallback) {
    record Choice(int station, double saving) {}

    static List<Choices> of(Network network) {
        List<Choices> all = new ArrayList<>();
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int i = 0; i < user.demandCount(); i++) {
                all.add(of(network, user, i));
            }
        }
        return all;
    }

    private static Choices of(Network network, Terminal user, int demand) {
        int k = user.demand(demand).service();
        List<Choice> choices = new ArrayList<>();
        for (int rank = 0; rank < user.reach(); rank++) {
            if (network.runs(user, user.demand(demand), rank)
                    && !network.rules(user.station(rank)).isBarred(k)) {
                choices.add(new Choice(user.station(rank), network.saving(user, user.demand(demand), rank)));
            }
        }
        if (network.leastCost()) {
            choices.removeIf(choice -> choice.saving() <= 0);
            choices.sort(Comparator.comparingDouble(Choice::saving).reversed());
        }
        for (int i = 0; i < choices.size(); i++) {
            if (network.rules(choices.get(i).station()).isPinned(k)) {
                return new Choices(k, choices.subList(0, i), choices.get(i).saving());
            }
        }
        return new Choices(k, choices, 0);
    }

    /** Beyond the fallback. */
    DoubleStream savings() {
        return choices.stream().mapToDouble(choice -> choice.saving() - fallback);
    }

    Demand scaled(double scale) {
        return new Demand(
                service,
                choices.stream().mapToInt(Choice::station).toArray(),
                savings().mapToLong(saving -> Math.round(saving * scale)).toArray());
    }
}
