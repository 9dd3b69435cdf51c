/** Finds a table's header, matches its columns with fields, and reads its rows as their values. */
@NullMarked
package dev.edgecache.service.imports.sheets;

import org.jspecify.annotations.NullMarked;
