/** Reads demand that came, as CSV or as the answer of Prometheus, row by row. */
@NullMarked
package dev.edgecache.service.imports.history;

import org.jspecify.annotations.NullMarked;
