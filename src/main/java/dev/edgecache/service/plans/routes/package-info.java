/** Where each demand of a plan runs, as pages of JSON or one CSV file. */
@NullMarked
package dev.edgecache.service.plans.routes;

import org.jspecify.annotations.NullMarked;
