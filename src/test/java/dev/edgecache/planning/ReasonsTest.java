package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomFleets;
import dev.edgecache.model.RandomZones;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.support.Parallel;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            horizonPeriods=1 | maps | ADD | Added because it saves 89 a period. Its fetch costs 18, and pays back in 0.2022 periods.
            stations/0/pinned=['chat'] | chat | ADD | Added because it is pinned.
            stations/0/cached=['maps'] | maps | | Kept because it saves 89 a period.
            stations/0/cached=['chat'] | chat | EVICT | Evicted because keeping it would cost 1 a period more than it saves.
            stations/0/cached=['chat']; services/1/retired=true | chat | EVICT | Evicted because it is retired.
            stations/0/cached=['chat']; stations/0/forbidden=['chat'] | chat | EVICT | Evicted because it is forbidden there.
            stations/0/cached=['fax'] | fax | EVICT | Evicted because it is no longer among the services.
            stations/0/cached=['chat']; stations/0/capacity/slots=1; users/0/demand/chat=1 | chat | EVICT | Evicted to make room for 'maps'. Keeping it would save 8 a period
            """)
    void eachChangeHasAReason(String edits, String service, Explanation.Change change, String reason) {
        PlacedNetwork plan = Drafts.placed(Drafts.coast().edited(edits));

        Explanation.Entry entry = Explainer.explain(plan, 0, service).services().get(0);

        assertThat(Explainer.explain(plan, 0).services()).contains(entry);
        assertThat(entry.change()).isEqualTo(change);
        assertThat(entry.reason()).startsWith(reason);
    }

    @Test
    void askingAboutOtherStationsFirstChangesNoAnswer() {
        for (int seed = 0; seed < 40; seed++) {
            var network = new Network(RandomFleets.withEveryField(seed, 5, 3), Parallel.callerOnly());
            Placement placement = RandomZones.anyPlacement(network, new Random(seed));
            var plan = new PlacedNetwork(network, placement, Grouping.ALL_TOGETHER);
            double cost = new Outcome(network, placement, Grouping.ALL_TOGETHER)
                    .totals()
                    .cost();
            for (int n = 0; n < 5; n++) {
                for (Explanation.Entry entry : Explainer.explain(plan, n).services()) {
                    int k = network.services().indexOf(entry.service());
                    if (k >= 0) {
                        placement.toggle(n, k);
                        double changed = new Outcome(network, placement, Grouping.ALL_TOGETHER)
                                .totals()
                                .cost();
                        placement.toggle(n, k);
                        assertThat(entry.costChange()).as("seed %d", seed).isCloseTo(changed - cost, within(1e-7));
                    }
                }
            }
        }
    }
}
