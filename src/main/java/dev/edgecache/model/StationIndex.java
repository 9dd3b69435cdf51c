package dev.edgecache.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Space.Point;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the stations that cover a position, or else the nearest. Safe for several threads. */
final class StationIndex {
    private record Site(int station, Point point, double rangeM) {}

    interface Visitor {
        void visit(int station, double distanceM);
    }

    private final Space space;
    private final Map<Integer, Site> sites = new HashMap<>();
    private final STRtree coverage = new STRtree(6);
    private final STRtree spots;
    private final Map<String, List<Site>> sitesOfOwner = new HashMap<>();
    private final Map<String, STRtree> spotsOfOwner = new ConcurrentHashMap<>();
    private final Comparator<Integer> tieBreak;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    StationIndex(Scenario scenario, Comparator<Integer> tieBreak) {
        this.tieBreak = tieBreak;
        List<BaseStation> stations = scenario.baseStations();
        space = new Space(stations.stream()
                .map(BaseStation::position)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Position.metres(0, 0)));
        List<Site> placed = new ArrayList<>();
        for (int n = 0; n < stations.size(); n++) {
            Position position = stations.get(n).position();
            if (position != null) {
                var site = new Site(
                        n,
                        space.point(position),
                        requireNonNullElse(
                                stations.get(n).rangeM(), scenario.radio().rangeM()));
                sites.put(n, site);
                coverage.insert(box(site.point, space.chordM(site.rangeM)), site);
                placed.add(site);
                sitesOfOwner
                        .computeIfAbsent(stations.get(n).ownerOrId(), owner -> new ArrayList<>(1))
                        .add(site);
                lowest = Math.min(lowest, site.point.up());
                highest = Math.max(highest, site.point.up());
            }
        }
        coverage.build();
        spots = spots(placed);
    }

    private STRtree spots(List<Site> some) {
        Map<Point, Site> firstOnSpot = new LinkedHashMap<>();
        some.forEach(site ->
                firstOnSpot.merge(site.point, site, (a, b) -> tieBreak.compare(a.station, b.station) < 0 ? a : b));
        var tree = new STRtree(6);
        firstOnSpot.forEach((point, site) -> tree.insert(box(point, 0), site));
        tree.build();
        return tree;
    }

    boolean covers(int station, Position position) {
        Site site = requireNonNull(sites.get(station));
        return space.distanceM(space.point(position), site.point) <= site.rangeM;
    }

    /** Visits every station in range, and {@code home} wherever it stands; pass -1 for no home. */
    void visitInReach(Position position, int home, Visitor visitor) {
        Point point = space.point(position);
        coverage.query(box(point, 0), item -> {
            var site = (Site) item;
            double distanceM = space.distanceM(point, site.point);
            if (distanceM <= site.rangeM && site.station != home) {
                visitor.visit(site.station, distanceM);
            }
        });
        if (home >= 0) {
            visitor.visit(home, space.distanceM(point, requireNonNull(sites.get(home)).point));
        }
    }

    /** Of the owner's stations, or of all. */
    void visitNearest(Position position, @Nullable String owner, Visitor visitor) {
        STRtree tree = owner == null
                ? spots
                : spotsOfOwner.computeIfAbsent(owner, id -> spots(requireNonNull(sitesOfOwner.get(id))));
        var search = new NearestSearch(space.point(position));
        search.descend(tree.getRoot());
        visitor.visit(search.station, search.distanceM);
    }

    private static Envelope box(Point point, double radius) {
        return new Envelope(
                point.east() - radius, point.east() + radius, point.north() - radius, point.north() + radius);
    }

    /** The tree's own search knows neither our ties nor the globe. */
    private final class NearestSearch {
        private final Point point;
        private final Envelope here;
        private final double heightGap;
        private int station = -1;
        private double distanceM = Double.POSITIVE_INFINITY;

        NearestSearch(Point point) {
            this.point = point;
            this.here = box(point, 0);
            this.heightGap = Math.max(0, Math.max(lowest - point.up(), point.up() - highest));
        }

        void descend(Boundable node) {
            if (node instanceof ItemBoundable leaf) {
                var site = (Site) leaf.getItem();
                double metres = space.distanceM(point, site.point);
                if (metres < distanceM || (metres == distanceM && tieBreak.compare(site.station, station) < 0)) {
                    station = site.station;
                    distanceM = metres;
                }
                return;
            }
            List<Boundable> children = new ArrayList<>();
            for (Object child : ((AbstractNode) node).getChildBoundables()) {
                children.add((Boundable) child);
            }
            children.sort(Comparator.comparingDouble(this::mapDistance));
            for (Boundable child : children) {
                if (Math.hypot(mapDistance(child), heightGap) <= space.chordM(distanceM)) {
                    descend(child);
                }
            }
        }

        private double mapDistance(Boundable node) {
            return here.distance((Envelope) node.getBounds());
        }
    }
}
