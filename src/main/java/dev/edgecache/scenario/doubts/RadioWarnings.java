package dev.edgecache.scenario.doubts;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import dev.edgecache.scenario.Warnings;
import java.util.List;

/** Radio values that no real network has. Most come from a wrong unit or a lost sign. */
final class RadioWarnings {
    private static final String CODE = "IMPLAUSIBLE_RADIO";

    private static final Usual BANDWIDTH = new Usual("bandwidthHz", 1e4, 1e10, "It is in hertz: 20 MHz is 20000000.");
    private static final Usual NOISE = new Usual("noiseDbm", -150, -30, "It is the power over the whole band, in dBm.");
    private static final Usual CARRIER = new Usual("carrierGhz", 0.1, 300, "It is in gigahertz: 3500 MHz is 3.5.");
    private static final Usual EXPONENT = new Usual("pathLossExponent", 1.5, 6.5, "Free space has 2, a city 3 to 4.");
    private static final Usual RANGE = new Usual("rangeM", 5, 150_000, "It is in metres.");
    private static final Usual POWER = new Usual("txPowerDbm", -50, 50, "It is in dBm: 200 mW is 23.");
    private static final Usual GAIN = new Usual("gainDb", -200, 0, "A path loss of 80 dB is a gain of -80.");
    private static final Usual RATE = new Usual("rateBps", 1e3, 1e12, "It is in bits a second: 50 Mbit/s is 50000000.");

    private record Usual(String field, double least, double most, String hint) {
        boolean excludes(double value) {
            return value < least || value > most;
        }

        void warn(Warnings warnings, String parent, String whose, double value) {
            warnings.add(
                    CODE,
                    parent + "/" + field,
                    () -> whose + " has a " + field + " of " + number(value) + ", outside the usual " + number(least)
                            + " to " + number(most) + ". " + hint);
        }
    }

    private RadioWarnings() {}

    static void collect(Scenario scenario, Warnings warnings) {
        Radio radio = scenario.radio();
        checkRadio(warnings, BANDWIDTH, radio.bandwidthHz());
        checkRadio(warnings, NOISE, radio.noiseDbm());
        checkRadio(warnings, CARRIER, radio.carrierGhz());
        checkRadio(warnings, EXPONENT, radio.pathLossExponent());
        checkRadio(warnings, RANGE, radio.rangeM());
        for (int n = 0; n < scenario.baseStations().size(); n++) {
            BaseStation station = scenario.baseStations().get(n);
            Double range = station.rangeM();
            if (range != null && RANGE.excludes(range)) {
                RANGE.warn(warnings, "/scenario/baseStations/" + n, "Station " + quote(station.id()), range);
            }
        }
        for (int m = 0; m < scenario.users().size(); m++) {
            checkUser(warnings, m, scenario.users().get(m));
        }
    }

    private static void checkRadio(Warnings warnings, Usual usual, double value) {
        if (usual.excludes(value)) {
            usual.warn(warnings, "/scenario/radio", "The radio", value);
        }
    }

    private static void checkUser(Warnings warnings, int m, User user) {
        if (POWER.excludes(user.txPowerDbm())) {
            POWER.warn(warnings, "/scenario/users/" + m, "User " + quote(user.id()), user.txPowerDbm());
        }
        List<Link> links = user.links();
        for (int i = 0; links != null && i < links.size(); i++) {
            Link link = links.get(i);
            Usual usual = link.gainDb() != null ? GAIN : RATE;
            Double value = link.gainDb() != null ? link.gainDb() : link.rateBps();
            if (value != null && usual.excludes(value)) {
                usual.warn(warnings, "/scenario/users/" + m + "/links/" + i, "User " + quote(user.id()), value);
            }
        }
    }
}
