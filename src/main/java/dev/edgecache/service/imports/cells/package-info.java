/** Parses the text of one cell, as people write it. */
@NullMarked
package dev.edgecache.service.imports.cells;

import org.jspecify.annotations.NullMarked;
