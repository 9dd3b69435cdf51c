/** The service's entry point. Each package below it has one job: see {@code docs/architecture.md}. */
@NullMarked
package dev.edgecache;

import org.jspecify.annotations.NullMarked;
