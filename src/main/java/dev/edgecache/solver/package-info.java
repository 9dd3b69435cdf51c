/** The algorithms, one to a package. None knows of requests, answers or frameworks. */
@NullMarked
package dev.edgecache.solver;

import org.jspecify.annotations.NullMarked;
