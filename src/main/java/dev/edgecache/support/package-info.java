/** Small tools that know nothing of caching: random numbers, sorting, threads, wording and the heap's meter. */
@NullMarked
package dev.edgecache.support;

import org.jspecify.annotations.NullMarked;
