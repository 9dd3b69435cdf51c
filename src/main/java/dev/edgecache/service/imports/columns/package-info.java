/** Decides which column of a file gives which field. */
@NullMarked
package dev.edgecache.service.imports.columns;

import org.jspecify.annotations.NullMarked;
