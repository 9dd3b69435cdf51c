/** Streams JSON into records, reading on after a fault so that all faults come at once. */
@NullMarked
package dev.edgecache.service.web.binding;

import org.jspecify.annotations.NullMarked;
