package dev.edgecache.service.jobs;

import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import org.jspecify.annotations.Nullable;

/** A job as it stands, with its result if it has succeeded. */
public record JobState(JobRow job, @Nullable StoredJson result) {}
