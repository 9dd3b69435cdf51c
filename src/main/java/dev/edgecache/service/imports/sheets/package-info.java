/** A file whose columns are matched, read as rows of typed values. */
@NullMarked
package dev.edgecache.service.imports.sheets;

import org.jspecify.annotations.NullMarked;
