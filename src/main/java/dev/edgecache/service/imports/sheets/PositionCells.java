package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Position;
import dev.edgecache.service.imports.cells.Coordinates;
import dev.edgecache.service.imports.files.Place;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column whose cells hold both coordinates. What one cell leaves open is settled for the whole file. */
final class PositionCells {
    private static final Pattern LON_FIRST = Pattern.compile("(lon|lng).*lat|^xy$");
    private static final Pattern LAT_FIRST = Pattern.compile("lat.*(lon|lng)");

    private final boolean metres;
    private final boolean lonFirst;
    private int cells;
    private int beyondDegrees;
    private int unstated;
    private int firstIsNoLatitude;
    private int secondIsNoLatitude;

    /** @param chosen whether the user named the column, and so knows how it is read */
    PositionCells(TableBody records, int column, @Nullable Boolean givenLonFirst, boolean chosen) {
        records.forEach(line -> observe(Coordinates.parse(line.cell(column).text(), true)));
        String header = records.header().name(column);
        String key = Spellings.key(header);
        metres = 2 * beyondDegrees > cells;
        // A few slips must not turn the whole file round.
        boolean seemsSwapped = secondIsNoLatitude == 0 && 10 * firstIsNoLatitude > unstated;
        lonFirst = givenLonFirst != null
                ? givenLonFirst
                : metres
                        || LON_FIRST.matcher(key).find()
                        || (seemsSwapped && !LAT_FIRST.matcher(key).find());
        if (unstated > 0
                && givenLonFirst == null
                && !chosen
                && !lonFirst
                && secondIsNoLatitude == 0
                && !LAT_FIRST.matcher(key).find()) {
            records.conversion()
                    .warn(
                            "COORDINATE_ORDER_ASSUMED",
                            new Place(records.part(), records.header().line(), header),
                            "each cell was read as latitude, then longitude. If it is the other way round, set "
                                    + records.part().option("lonFirst") + " to true.");
        }
    }

    private void observe(@Nullable Coordinates pair) {
        if (pair == null) {
            return;
        }
        cells++;
        beyondDegrees += pair.mayBeDegrees() ? 0 : 1;
        if (pair.order() == Coordinates.Order.UNSTATED) {
            unstated++;
            firstIsNoLatitude += Math.abs(pair.first()) > 90 ? 1 : 0;
            secondIsNoLatitude += Math.abs(pair.second()) > 90 ? 1 : 0;
        }
    }

    /** Null once the cell is refused. */
    @Nullable
    Position read(Row row, String cell) {
        Coordinates pair = Coordinates.parse(cell, true);
        // 12,5 is as likely one number as two.
        if (pair == null || cell.matches("-?\\d++,\\d++") || !Double.isFinite(pair.first() + pair.second())) {
            row.refuse(
                    "position",
                    quote(cell)
                            + " is not a position. Write one as 47.37, 8.54, as POINT (8.54 47.37), or as 47°22'12\"N 8°32'24\"E.");
            return null;
        }
        boolean eastFirst =
                pair.order() == Coordinates.Order.UNSTATED ? lonFirst : pair.order() == Coordinates.Order.EAST_FIRST;
        double east = eastFirst ? pair.first() : pair.second();
        double north = eastFirst ? pair.second() : pair.first();
        return metres ? Position.metres(east, north) : Position.degrees(north, east);
    }
}
