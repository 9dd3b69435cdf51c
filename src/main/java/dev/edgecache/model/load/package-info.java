/** Which open candidate serves which share of a demand. It knows numbers only, and nothing of networks. */
@NullMarked
package dev.edgecache.model.load;

import org.jspecify.annotations.NullMarked;
