/** Plans in SQL, on SQLite or PostgreSQL. Every change of a plan's status is one conditional statement here. */
@NullMarked
package dev.edgecache.service.jobs.store;

import org.jspecify.annotations.NullMarked;
