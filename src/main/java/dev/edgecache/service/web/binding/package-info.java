/** How Jackson binds JSON to records so that it reads on after a fault, and all faults come at once. */
@NullMarked
package dev.edgecache.service.web.binding;

import org.jspecify.annotations.NullMarked;
