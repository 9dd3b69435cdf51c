package dev.edgecache.benchmark.trial;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.service.samples.NetworkSample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A network with hourly demand from hour 0 on, and no horizon. */
public record TracedNetwork(String name, Scenario scenario, History history) {
    private static final double EDGE_COST = 1;
    private static final double CLOUD_COST = 5;

    /** As in the sample, a fetch costs what the mean slot's demand could save in about a quarter of an hour. */
    private static final double FETCH_HOURS = 0.25;

    public static TracedNetwork sample(int stations, int hours) {
        var sample = new NetworkSample(1, stations, Association.BEST_CHANNEL);
        return new TracedNetwork("Sample", sample.scenario(), sample.history(0, hours));
    }

    /** From the columns hour, place, service and count. Each place gets a station with slots for a tenth of the services. */
    public static TracedNetwork read(Path trace, int hours) throws IOException {
        List<NamedCsvRecord> rows;
        try (var csv = CsvReader.builder().ofNamedCsvRecord(trace)) {
            rows = csv.stream().filter(row -> hour(row) < hours).toList();
        }
        Map<Series, Integer> numbers = new LinkedHashMap<>();
        rows.forEach(row -> numbers.putIfAbsent(series(row), numbers.size()));
        Map<Long, List<NamedCsvRecord>> byHour = rows.stream().collect(Collectors.groupingBy(TracedNetwork::hour));
        List<Period> periods = LongStream.range(0, hours)
                .mapToObj(hour -> {
                    List<NamedCsvRecord> own = byHour.getOrDefault(hour, List.of());
                    return new Period(
                            hour,
                            own.stream()
                                    .mapToInt(row -> numbers.getOrDefault(series(row), 0))
                                    .toArray(),
                            own.stream().mapToDouble(TracedNetwork::count).toArray());
                })
                .toList();
        var history = History.whole(3600, new ArrayList<>(numbers.keySet()), periods);
        double hourlyTasks = rows.stream().mapToDouble(TracedNetwork::count).sum() / hours;
        return new TracedNetwork(String.valueOf(trace.getFileName()), scenario(history.series(), hourlyTasks), history);
    }

    public Scenario withFetchesTimes(double factor) {
        return scenario.withServices(scenario.services().stream()
                .map(service -> service.withFetchCost(factor * service.fetchCostOrZero()))
                .toList());
    }

    private static Scenario scenario(List<Series> series, double hourlyTasks) {
        List<String> places = series.stream().map(Series::user).distinct().toList();
        List<String> services = series.stream().map(Series::service).distinct().toList();
        double slots = Math.ceil(services.size() / 10.0);
        double fetchCost = FETCH_HOURS * (CLOUD_COST - EDGE_COST) * hourlyTasks / (slots * places.size());
        return new Scenario(
                services.stream()
                        .map(id -> new Service(
                                id, Map.of(), 0, 1, 0, fetchCost, false, null, null, null, null, null, null))
                        .toList(),
                places.stream()
                        .map(id -> BaseStation.of(id, EDGE_COST, Map.of(Service.SLOTS, slots), null))
                        .toList(),
                places.stream()
                        .map(id -> new User(
                                id, null, List.of(new Link(id, null, null, 0.0)), null, Map.of(), 10, Map.of(), null))
                        .toList(),
                new Cloud(CLOUD_COST, null),
                Radio.DEFAULT,
                null,
                Uncovered.NEAREST,
                null,
                null,
                null,
                null,
                null);
    }

    private static long hour(NamedCsvRecord row) {
        return Long.parseLong(row.getField("hour"));
    }

    private static Series series(NamedCsvRecord row) {
        return new Series(row.getField("place"), row.getField("service"));
    }

    private static double count(NamedCsvRecord row) {
        return Double.parseDouble(row.getField("count"));
    }
}
