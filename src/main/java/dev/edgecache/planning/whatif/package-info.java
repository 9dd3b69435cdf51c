/** What a plan would cost if stations were lost, demand grew or capacity were added. */
@NullMarked
package dev.edgecache.planning.whatif;

import org.jspecify.annotations.NullMarked;
