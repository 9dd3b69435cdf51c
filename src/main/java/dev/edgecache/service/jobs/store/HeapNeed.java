package dev.edgecache.service.jobs.store;

/**
 * The heap that a plan takes, as estimated at submission, so that it can be reserved before anything is loaded.
 *
 * @param requestBytes for the parsed request
 * @param solvingBytes for compiling and solving it
 */
public record HeapNeed(long requestBytes, long solvingBytes) {
    public long totalBytes() {
        return requestBytes + solvingBytes;
    }
}
