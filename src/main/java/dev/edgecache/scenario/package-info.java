/** The user's problem as immutable records, and the checks that need no geometry. */
@NullMarked
package dev.edgecache.scenario;

import org.jspecify.annotations.NullMarked;
