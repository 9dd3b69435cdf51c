/** Takes plans from the queue and solves them, and tells those who wait. */
@NullMarked
package dev.edgecache.service.jobs.work;

import org.jspecify.annotations.NullMarked;
