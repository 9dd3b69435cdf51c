/** Takes plans from the queue and solves them, and tells those who wait. */
@NullMarked
package dev.edgecache.plans.work;

import org.jspecify.annotations.NullMarked;
