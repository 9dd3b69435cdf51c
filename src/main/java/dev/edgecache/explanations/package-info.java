/** Why a station of a plan caches what it does. */
@NullMarked
package dev.edgecache.explanations;

import org.jspecify.annotations.NullMarked;
