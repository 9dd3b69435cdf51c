/** Turns spreadsheets of stations, users, services and demand into a scenario. Nothing is stored. */
@NullMarked
package dev.edgecache.service.imports;

import org.jspecify.annotations.NullMarked;
