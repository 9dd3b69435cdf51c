/** Radio, reach and costs compiled into index arrays, the checks that need them, and the from-scratch evaluator. */
@NullMarked
package dev.edgecache.model;

import org.jspecify.annotations.NullMarked;
