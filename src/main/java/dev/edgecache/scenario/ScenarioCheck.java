package dev.edgecache.scenario;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Walks a scenario once, in the order in which its parts refer to each other. */
final class ScenarioCheck {
    private final Scenario scenario;
    private final Faults faults;
    private final Catalogue catalogue;
    private final Ids<BaseStation> stations;
    private final PositionCheck positions = new PositionCheck();
    private final Set<String> unplaced = new HashSet<>();

    private ScenarioCheck(Scenario scenario, Faults faults) {
        this.scenario = scenario;
        this.faults = faults;
        this.catalogue = new Catalogue(scenario, faults);
        this.stations =
                new Ids<>("station", "baseStations", scenario.baseStations().size(), faults);
    }

    static ScenarioCheck run(Scenario scenario, boolean carriesOver, Faults faults) {
        checkSettings(scenario, faults);
        ScenarioCheck check = new ScenarioCheck(scenario, faults);
        check.checkStations(carriesOver);
        check.checkUsers();
        check.checkReplicas();
        return check;
    }

    Ids<Service> services() {
        return catalogue.ids();
    }

    Ids<BaseStation> stations() {
        return stations;
    }

    private static void checkSettings(Scenario scenario, Faults faults) {
        Subject.at(faults, "/scenario").positive("horizonPeriods", "horizonPeriods", scenario.horizonOrOne());
        Subject.at(faults, "/scenario/cloud")
                .amount("unitCost", scenario.cloud().unitCost());
        Subject.at(faults, "/scenario/cloud")
                .amount("latencyMs", scenario.cloud().latencyMs());
        Subject.at(faults, "/scenario").amount("maxFetchOutlay", scenario.maxFetchOutlay());
        Radio radio = scenario.radio();
        Subject subject = Subject.at(faults, "/scenario/radio");
        subject.positive("bandwidthHz", "bandwidthHz", radio.bandwidthHz());
        subject.finite("noiseDbm", "noiseDbm", radio.noiseDbm());
        subject.positive("carrierGhz", "carrierGhz", radio.carrierGhz());
        subject.amount("pathLossExponent", radio.pathLossExponent());
        subject.amount("rangeM", radio.rangeM());
        subject.amount("energyCost", radio.energyCost());
    }

    private void checkStations(boolean carriesOver) {
        StationCheck check = new StationCheck(catalogue, positions, carriesOver);
        List<BaseStation> list = scenario.baseStations();
        for (int n = 0; n < list.size() && !faults.isFull(); n++) {
            BaseStation station = list.get(n);
            Subject subject = new Subject(faults, "/scenario/baseStations", n, "Station", station.id());
            stations.declare(subject, station);
            check.check(subject, station);
            if (station.position() == null && !subject.doubts("position")) {
                unplaced.add(station.id());
            }
        }
    }

    private void checkUsers() {
        List<User> list = scenario.users();
        if (scenario.baseStations().isEmpty() && !list.isEmpty()) {
            faults.add("/scenario/baseStations", "baseStations is empty, so no user can reach a station. Add one.");
        }
        boolean noneIsPlaced = !unplaced.isEmpty()
                && unplaced.size() == scenario.baseStations().size();
        UserCheck check = new UserCheck(catalogue.ids(), stations, positions, unplaced, noneIsPlaced);
        var subscribers = new SubscriberCheck(scenario.baseStations());
        Ids<User> users = new Ids<>("user", "users", list.size(), faults);
        for (int m = 0; m < list.size() && !faults.isFull(); m++) {
            User user = list.get(m);
            Subject subject = new Subject(faults, "/scenario/users", m, "User", user.id());
            users.declare(subject, user);
            check.check(subject, user);
            subscribers.check(subject, user);
        }
    }

    private void checkReplicas() {
        List<ReplicaRule> rules = scenario.replicasOrEmpty();
        for (int i = 0; i < rules.size() && !faults.isFull(); i++) {
            ReplicaRule rule = rules.get(i);
            var subject = new Subject(faults, "/scenario/replicas", i, "The replica rule for", rule.service());
            if (services().lacks(rule.service())) {
                services().refuseReference(subject, "service", "service", rule.service());
            }
            stations.checkSet(
                    subject, "baseStations", "baseStations", requireNonNullElse(rule.baseStations(), List.of()));
            Integer min = rule.min();
            Integer max = rule.max();
            subject.amount("min", min == null ? null : min.doubleValue());
            subject.amount("max", max == null ? null : max.doubleValue());
            if (min == null && max == null && !subject.doubts("min", "max")) {
                subject.refuse("min", "it has neither min nor max. Give one, or drop the rule.");
            } else if (min == null && rule.survives() != null && !subject.doubts("min")) {
                subject.refuse(
                        "survives", "survives says when min must still hold, but it has no min. Give one, such as 1.");
            } else if (min != null && max != null && min > max && max >= 0 && !catalogue.isRetired(rule.service())) {
                subject.refuse("min", "min is " + min + ", above its max of " + max + ". Lower min, or raise max.");
            }
        }
    }
}
