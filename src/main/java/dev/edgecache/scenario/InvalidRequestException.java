package dev.edgecache.scenario;

import java.util.List;

/** A request that makes no sense, with every reason found. */
public final class InvalidRequestException extends RuntimeException {
    private final transient List<Fault> faults;

    public InvalidRequestException(List<Fault> faults) {
        super(faults.get(0).pointer() + ": " + faults.get(0).message());
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
