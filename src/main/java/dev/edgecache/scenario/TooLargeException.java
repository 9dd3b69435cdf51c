package dev.edgecache.scenario;

/** A request past a size limit. */
public final class TooLargeException extends RuntimeException {
    private final transient Fault fault;

    public TooLargeException(String pointer, String message) {
        super(message);
        this.fault = new Fault(pointer, message);
    }

    public Fault fault() {
        return fault;
    }
}
