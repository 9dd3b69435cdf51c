/** Builds a scenario's stations, users, services and demand from rows and defaults. */
@NullMarked
package dev.edgecache.service.imports.entities;

import org.jspecify.annotations.NullMarked;
