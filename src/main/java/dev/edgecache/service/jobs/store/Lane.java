package dev.edgecache.service.jobs.store;

/** Which workers may take a plan. */
public enum Lane {
    ORDINARY("plan"),
    /** The ordinary workers, and also the one that is kept for small plans. */
    SMALL("small-plan");

    private final String taskName;

    Lane(String taskName) {
        this.taskName = taskName;
    }

    /** Its name in db-scheduler's table. */
    public String taskName() {
        return taskName;
    }
}
