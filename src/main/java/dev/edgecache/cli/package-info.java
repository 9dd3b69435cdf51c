/** The jar's commands, which plan with no server and no database. */
@NullMarked
package dev.edgecache.cli;

import org.jspecify.annotations.NullMarked;
