/** Reads an uploaded file down to its header and its records, and collects faults by their place in it. */
@NullMarked
package dev.edgecache.service.imports.files;

import org.jspecify.annotations.NullMarked;
