/** The REST service around the solver: all that knows Spring, HTTP or SQL. */
@NullMarked
package dev.edgecache.service;

import org.jspecify.annotations.NullMarked;
