/** Reads demand that came, as a table or as the answer of Prometheus, row by row. */
@NullMarked
package dev.edgecache.service.imports.history;

import org.jspecify.annotations.NullMarked;
