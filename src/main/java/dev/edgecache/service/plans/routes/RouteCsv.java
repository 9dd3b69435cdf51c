package dev.edgecache.service.plans.routes;

import static dev.edgecache.service.web.CsvCells.number;
import static dev.edgecache.service.web.CsvCells.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.edgecache.planning.Route;
import java.io.IOException;
import java.util.Iterator;

/** Routes as RFC 4180 CSV in which no id can be taken for a formula. */
final class RouteCsv {

    private RouteCsv() {}

    static void write(Iterator<Route> routes, CsvWriter csv) throws IOException {
        csv.writeRecord("user", "home", "service", "tasks", "baseStation", "cost", "computeCost");
        routes.forEachRemaining(route -> csv.writeRecord(
                text(route.user()),
                text(route.home()),
                text(route.service()),
                number(route.tasks()),
                route.baseStation() == null ? "" : text(route.baseStation()),
                number(route.cost()),
                number(route.computeCost())));
        csv.close();
    }
}
