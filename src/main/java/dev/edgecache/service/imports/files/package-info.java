/** Opens a file, whatever its format, as one table of typed cells. */
@NullMarked
package dev.edgecache.service.imports.files;

import org.jspecify.annotations.NullMarked;
