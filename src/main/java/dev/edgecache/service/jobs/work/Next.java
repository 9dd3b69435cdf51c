package dev.edgecache.service.jobs.work;

/** What becomes of a plan's task after a worker has had it. It is dropped only when the plan is known to have ended. */
enum Next {
    DROP,
    REQUEUE,
    REQUEUE_AS_ORDINARY
}
