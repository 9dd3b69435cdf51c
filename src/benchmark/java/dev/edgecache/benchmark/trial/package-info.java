/** Networks to measure on, and timed plans that the evaluator has checked. */
@NullMarked
package dev.edgecache.benchmark.trial;

import org.jspecify.annotations.NullMarked;
