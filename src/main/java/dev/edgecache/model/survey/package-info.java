/** A first look at a valid request: its size, the heap that it will need, and what in it cannot be met. */
@NullMarked
package dev.edgecache.model.survey;

import org.jspecify.annotations.NullMarked;
