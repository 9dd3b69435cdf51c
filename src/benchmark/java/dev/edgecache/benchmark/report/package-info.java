/** Tables and charts, and the pages that they are written into. */
@NullMarked
package dev.edgecache.benchmark.report;

import org.jspecify.annotations.NullMarked;
