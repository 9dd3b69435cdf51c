/** What all routes share: reading a body, the limits, the heap budget and problem documents. */
@NullMarked
package dev.edgecache.web;

import org.jspecify.annotations.NullMarked;
