/** The tables of networks and of their history. */
@NullMarked
package dev.edgecache.service.networks.store;

import org.jspecify.annotations.NullMarked;
