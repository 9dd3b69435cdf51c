/** Plans one period with the coming ones in view: which changes pay, and how much room the forecast's errors need. */
@NullMarked
package dev.edgecache.planning.ahead;

import org.jspecify.annotations.NullMarked;
