/** What changes in a network while its request stays the same: its placement and its outages, as values. */
@NullMarked
package dev.edgecache.service.networks.state;

import org.jspecify.annotations.NullMarked;
