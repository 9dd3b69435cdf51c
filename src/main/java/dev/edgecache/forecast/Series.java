package dev.edgecache.forecast;

/** One user's demand for one service, over time. */
public record Series(String user, String service) {
    /** The heap that one takes as an entry of a user's demand, or of a history's numbering. */
    public static final long HEAP_BYTES = 110;
}
