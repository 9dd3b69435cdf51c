/** The JSON part {@code defaults}: what the files do not say. */
@NullMarked
package dev.edgecache.service.imports.defaults;

import org.jspecify.annotations.NullMarked;
