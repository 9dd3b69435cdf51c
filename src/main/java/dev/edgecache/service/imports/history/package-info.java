/** Reads demand that came, as a table, row by row. */
@NullMarked
package dev.edgecache.service.imports.history;

import org.jspecify.annotations.NullMarked;
