/** What all routes share: reading a body, the limits, the heap budget and problem documents. */
@NullMarked
package dev.edgecache.service.web;

import org.jspecify.annotations.NullMarked;
