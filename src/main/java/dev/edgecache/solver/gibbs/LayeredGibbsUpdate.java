package dev.edgecache.solver.gibbs;

import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A {@link GibbsUpdate} of a station whose services share layers, so that their sizes and costs do not add up. */
final class LayeredGibbsUpdate {
    private final Problem problem;
    private final State state;
    private final int station;
    private final IntToDoubleFunction gain;
    private final double temperature;
    private final Dice dice;
    private final Occupancy occupancy;
    private final InclusionOdds odds;
    private int[] drawn = {};

    /** {@code gain} is by candidate, and leaves out the shared layers. */
    LayeredGibbsUpdate(
            State state, int station, IntToDoubleFunction gain, double temperature, Dice dice, InclusionOdds odds) {
        this.odds = odds;
        this.problem = state.problem();
        this.state = state;
        this.station = station;
        this.gain = gain;
        this.temperature = temperature;
        this.dice = dice;
        occupancy = new Occupancy(state, station);
    }

    /** Says what the update added to the state's value. */
    double update() {

        double worthBefore = worth();
        if (problem.isListed(station)) {
            var draw = new BoltzmannDraw(temperature, dice);
            int[] all = IntStream.range(problem.start(station), problem.end(station))
                    .toArray();
            odds.begin(all, 0, all.length);
            for (int[] set : problem.listedSets(station)) {
                hold(set);
                drawn = draw.wins(worth()) ? set : drawn;
                if (odds.isWanted()) {
                    odds.addSet(worth(), set);
                }
            }
            odds.end();
            hold(drawn);
        } else {
            int[] order = IntStream.range(problem.start(station), problem.end(station))
                    .toArray();
            dice.shuffle(order, order.length);
            for (int from = 0; from < order.length; from += GibbsUpdate.BLOCK) {
                int[] block = Arrays.copyOfRange(order, from, Math.min(order.length, from + GibbsUpdate.BLOCK));
                Arrays.stream(block).filter(state::isOpen).forEach(occupancy::remove);
                drawn = held();
                odds.begin(block, 0, block.length);
                enumerate(new BoltzmannDraw(temperature, dice), block, 0, 0);
                odds.end();
                hold(drawn);
            }
        }
        state.assign(station, drawn, drawn.length);
        return worth() - worthBefore;
    }

    private void enumerate(BoltzmannDraw draw, int[] block, int from, double value) {
        if (draw.wins(value)) {
            drawn = held();
        }
        if (odds.isWanted()) {
            odds.addSet(value, held());
        }
        for (int i = from; i < block.length; i++) {
            double outlay = occupancy.add(block[i]);
            if (occupancy.fits()) {
                enumerate(
                        draw,
                        block,
                        i + 1,
                        value
                                + gain.applyAsDouble(block[i])
                                - problem.candidates().perPeriod(outlay));
            }
            occupancy.remove(block[i]);
        }
    }

    private int[] held() {
        return IntStream.range(0, occupancy.count()).map(occupancy::held).toArray();
    }

    private void hold(int[] set) {
        while (occupancy.count() > 0) {
            occupancy.remove(occupancy.held(occupancy.count() - 1));
        }
        Arrays.stream(set).forEach(occupancy::add);
        occupancy.recount();
    }

    private double worth() {
        return Arrays.stream(held()).mapToDouble(gain).sum()
                - problem.candidates().perPeriod(occupancy.layerOutlay());
    }
}
