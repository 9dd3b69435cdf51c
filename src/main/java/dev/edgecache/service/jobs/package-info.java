/** Admits, queues and awaits jobs. A plan, a settlement and a replay are each one job, with its own task. */
@NullMarked
package dev.edgecache.service.jobs;

import org.jspecify.annotations.NullMarked;
