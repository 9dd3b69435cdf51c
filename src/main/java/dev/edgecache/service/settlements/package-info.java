/** Settlements of plans on the demand that came, as durable jobs, and statements that add them up. */
@NullMarked
package dev.edgecache.service.settlements;

import org.jspecify.annotations.NullMarked;
