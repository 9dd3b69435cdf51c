/** Why a station of a plan caches what it does. */
@NullMarked
package dev.edgecache.service.plans.explanations;

import org.jspecify.annotations.NullMarked;
