/** What the console's files in {@code static} need from the server: their security headers and the map's settings. */
@NullMarked
package dev.edgecache.service.console;

import org.jspecify.annotations.NullMarked;
