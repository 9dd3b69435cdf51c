package dev.edgecache.service.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.User;
import dev.edgecache.service.imports.defaults.DefaultsCheck;
import dev.edgecache.service.imports.defaults.ImportDefaults;
import dev.edgecache.service.imports.entities.DemandRows;
import dev.edgecache.service.imports.entities.DemandTally;
import dev.edgecache.service.imports.entities.LayerRows;
import dev.edgecache.service.imports.entities.LinkRows;
import dev.edgecache.service.imports.entities.ServiceRows;
import dev.edgecache.service.imports.entities.StationRows;
import dev.edgecache.service.imports.entities.UserRows;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.sheets.ColumnReport;
import dev.edgecache.service.imports.sheets.FilePreview;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.SizeCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One import: reads the parts in the order in which they refer to each other, and holds the result to a request's rules. */
final class Importer {

    private final Upload upload;
    private final Conversion conversion;
    private final Faults faults;
    private final ImportDefaults defaults;
    private final UploadedSheets sheets;
    private final List<Integer> homes = new ArrayList<>();

    Importer(Upload upload, Conversion conversion) {
        this.upload = upload;
        this.conversion = conversion;
        this.faults = conversion.faults();
        if (upload.defaults().isEmpty()) {
            faults.add(
                    "/defaults/cloud",
                    "The part defaults is missing. It must at least give the cloud's price, as in {\"cloud\": {\"unitCost\": 5}}.");
        }
        defaults = conversion.json(
                upload.defaults().orElse("{}".getBytes(UTF_8)), ImportDefaults.class, "/defaults", faults);
        DefaultsCheck.check(defaults, faults);
        Faults reading = new Faults();
        DefaultsCheck.checkReading(defaults, reading);
        if (!reading.isEmpty()) {
            reading.list().forEach(fault -> faults.add(fault.pointer(), fault.message()));
            conversion.throwIfAny();
        }
        sheets = new UploadedSheets(upload, defaults, conversion);
    }

    /** Tells how the files would be read, whatever faults they or the defaults have. */
    ImportPreview preview() {
        // Headers may name services, resources and stations.
        ServiceRows catalogue = readServices();
        if (upload.file(Part.LINKS).isPresent()) {
            readStations(demands(Part.BASE_STATIONS, catalogue, null, Map.of()));
        }
        Map<String, FilePreview> files = new LinkedHashMap<>();
        Part.uploaded().forEach(part -> sheets.preview(part).ifPresent(file -> files.put(part.toString(), file)));
        return new ImportPreview(files);
    }

    ImportResult run() {
        if (upload.file(Part.BASE_STATIONS).isEmpty()) {
            throw conversion.fatal(
                    Place.of(Part.BASE_STATIONS),
                    "the file is missing. Upload it, as with curl -F baseStations=@sites.csv.");
        }
        ServiceRows catalogue = readServices();
        Optional<LayerRows> layers = sheets.read(
                Part.LAYERS,
                sheet -> new LayerRows(
                        sheet, catalogue.services(), defaults.maxFetchOutlay() != null, sheets.references()));
        layers.ifPresent(rows -> rows.layers().forEach(sheets::learn));
        DemandTally atStations = demands(
                Part.BASE_STATIONS,
                catalogue,
                defaults.baseStations().tasks(),
                defaults.baseStations().demand());
        DemandTally atUsers = demands(
                Part.USERS,
                catalogue,
                defaults.users().tasks(),
                defaults.users().demand());

        List<BaseStation> stations = readStations(atStations);
        List<User> users = sheets.read(
                        Part.USERS,
                        sheet -> UserRows.read(
                                sheet,
                                defaults.users(),
                                upload.file(Part.LINKS).isPresent(),
                                atUsers,
                                (row, id) -> atStations.idOf(row, "home", id)))
                .orElse(List.of());
        users.forEach(user -> sheets.learnEnd(user.id()));
        sheets.read(Part.DEMAND, sheet -> {
            new DemandRows(
                            sheet,
                            atStations,
                            atUsers,
                            catalogue.weights().keySet(),
                            defaults.demand(),
                            sheets.references())
                    .read();
            return sheet;
        });
        LinkRows links = new LinkRows(atStations, atUsers, defaults.links());
        int before = faults.list().size();
        // The headers of a matrix mean nothing without the stations.
        if (!stations.isEmpty()) {
            sheets.read(Part.LINKS, links::read);
        }
        if (faults.list().size() > before) {
            // Each user whose links are lost would be said to reach no station.
            conversion.scenarioFaults().markUnread("/scenario/users");
        }
        if (sheets.isUnread(Part.LAYERS)) {
            // So would the stations' limits be said to lack sizes.
            conversion.throwIfAny();
        }
        for (Part part : List.of(Part.SERVICES, Part.BASE_STATIONS, Part.USERS)) {
            if (sheets.isUnread(part)) {
                conversion.scenarioFaults().markUnread("/scenario/" + part);
            }
        }
        if (faults.isFull() || stations.isEmpty()) {
            conversion.throwIfAny();
        }
        RequestHeap.reserve(atStations.bytesToFillIn() + atUsers.bytesToFillIn());
        Scenario scenario = new Scenario(
                layers.map(rows ->
                                catalogue.services().stream().map(rows::addTo).toList())
                        .orElse(catalogue.services()),
                stations,
                withDemand(users, atUsers, stations, atStations, links),
                defaults.cloud(),
                defaults.radio(),
                defaults.association(),
                defaults.uncovered(),
                defaults.horizonPeriods(),
                layers.map(LayerRows::layers).orElse(null),
                defaults.replicas(),
                defaults.maxFetchOutlay(),
                null);
        Map<String, ColumnReport> columns = new LinkedHashMap<>();
        sheets.opened().forEach((part, sheet) -> columns.put(part.toString(), sheet.report()));
        CellOrigins origins = new CellOrigins(sheets.opened(), defaults, catalogue.entries(), homes);
        if (origins.sayMetres()) {
            scenario = scenario.withXyInMetres(true);
        }
        check(scenario, origins);
        return new ImportResult(scenario, columns, conversion.warnings().list());
    }

    private ServiceRows readServices() {
        boolean layered = upload.file(Part.LAYERS).isPresent();
        ServiceRows catalogue = sheets.read(Part.SERVICES, sheet -> new ServiceRows(sheet, defaults, layered))
                .orElseGet(() -> new ServiceRows(null, defaults, layered));
        if (catalogue.services().isEmpty() && !sheets.isUnread(Part.SERVICES)) {
            faults.add(
                    "/defaults/catalogue",
                    "There are no services. Upload the file services, or list them in defaults.catalogue, as in [{\"id\": \"video\"}].");
        }
        catalogue.services().forEach(sheets::learn);
        return catalogue;
    }

    private List<BaseStation> readStations(DemandTally demands) {
        List<BaseStation> stations = sheets.read(Part.BASE_STATIONS, sheet -> readStations(sheet, demands))
                .orElse(List.of());
        stations.forEach(station -> sheets.learnEnd(station.id()));
        return stations;
    }

    private List<BaseStation> readStations(Sheet sheet, DemandTally demands) {
        List<BaseStation> stations = StationRows.read(sheet, defaults.baseStations(), defaults.mergeBy(), demands);
        boolean placed = defaults.baseStations().position() != null || sheet.hasPositions();
        // Users of their own may have measured links, and then need no positions.
        if (!placed
                && stations.size() > 1
                && upload.file(Part.USERS).isEmpty()
                && upload.file(Part.LINKS).isEmpty()) {
            sheet.warn(
                    "STATION_WITHOUT_POSITION",
                    "no column gives a position, so no station can serve another's demand. Add lat and lon or x and y, or name them in defaults.columns.baseStations, or upload the file links.");
        }
        return stations;
    }

    private DemandTally demands(Part part, ServiceRows catalogue, @Nullable Double tasks, Map<String, Double> demand) {
        if (!sheets.isUnread(Part.SERVICES)) {
            DefaultsCheck.checkServices(part, demand, catalogue.weights().keySet(), faults);
        }
        return new DemandTally(part, catalogue.weights(), tasks, demand, sheets.references(), conversion);
    }

    private List<User> withDemand(
            List<User> users, DemandTally atUsers, List<BaseStation> stations, DemandTally atStations, LinkRows links) {
        List<User> all = new ArrayList<>();
        for (User user : users) {
            all.add(new User(
                    user.id(),
                    user.position(),
                    links.ofUser(user),
                    user.home(),
                    atUsers.of(all.size()),
                    user.txPowerDbm(),
                    user.taskProfiles(),
                    user.owner()));
        }
        Set<String> seen = new HashSet<>();
        for (int n = 0; n < stations.size(); n++) {
            String id = stations.get(n).id();
            Map<String, Double> demand = atStations.of(n);
            List<Link> reach = links.ofStation(id);
            // A faulty id is reported for the station alone.
            if ((!demand.isEmpty() || reach != null) && seen.add(id) && !id.isEmpty()) {
                all.add(new User(
                        DemandTally.STATION_USER + id,
                        null,
                        reach,
                        id,
                        demand,
                        defaults.users().txPowerDbm(),
                        Map.of(),
                        null));
                homes.add(n);
            }
        }
        if (all.stream().skip(users.size()).anyMatch(user -> !user.demand().isEmpty())
                && all.subList(0, users.size()).stream()
                        .anyMatch(user -> !user.demand().isEmpty())) {
            conversion.warn(
                    "DEMAND_COUNTED_TWICE",
                    requireNonNull(sheets.opened().get(Part.BASE_STATIONS)).place(-1, "tasks"),
                    "both the stations and the users have tasks, and all of them count. If the stations' tasks are those of their users, set tasks to false in defaults.columns.baseStations, and give the stations no default.");
        }
        return all;
    }

    private void check(Scenario scenario, CellOrigins origins) {
        try {
            new SizeCheck(conversion.limits()).check(scenario);
            RequestValidator.check(scenario, conversion.scenarioFaults());
            conversion.scenarioFaults().throwIfAny();
            if (faults.isEmpty()) {
                Survey survey = Survey.of(scenario, conversion.limits().pairs());
                survey.warnings().forEach(warning -> origins.report(warning, conversion));
                if (faults.isEmpty()) {
                    survey.refusingUnsafeDefaults();
                }
            }
        } catch (InvalidRequestException e) {
            // A service that is unknown was reported where it was named, not once for each user.
            boolean reported = !faults.isEmpty();
            e.faults().stream()
                    .filter(fault -> !(reported && fault.pointer().matches("(?s)/scenario/users/\\d+/demand/.*")))
                    .map(origins::trace)
                    .forEach(fault -> faults.add(fault.pointer(), fault.message()));
        } catch (TooLargeException e) {
            Fault fault = origins.trace(e.fault());
            throw new TooLargeException(fault.pointer(), fault.message());
        }
        conversion.throwIfAny();
        if (scenario.users().stream().allMatch(user -> user.demand().isEmpty())) {
            conversion.warn(
                    "NO_DEMAND",
                    Place.of(Part.BASE_STATIONS),
                    "nobody asks for any service, so a plan would cache nothing. Add a tasks column, give defaults.baseStations.tasks, or upload users with their demand.");
        }
    }
}
